// This and toSvg are fetched when a picture is first saved.
import { msg } from '@lit/localize';
import type { Game } from 'tic-tac-toe-element/game';
import { toSvg, type SvgOptions } from 'tic-tac-toe-element/svg';
import { diagramOf } from '../choices/looks.js';
import type { Preferences } from '../choices/preferences.js';

/** The longer side, in pixels. */
const SIDE = 1200;

export async function pngOf(
  game: Game,
  { look, numbers }: Preferences,
  marks?: SvgOptions,
): Promise<Blob> {
  const svg = toSvg({
    ...diagramOf(game, look),
    last: game.moves.at(-1),
    numbers,
    coordinates: true,
    ...marks,
  });
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();

  const scale = SIDE / Math.max(image.width, image.height);
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(scale * image.width);
  canvas.height = Math.round(scale * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error(msg('This browser could not make the picture.'));
  return png;
}
