import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { attempt, GameError, quote } from '../../game/error.js';
import { badSetting } from '../../game/read.js';
import { locate, squareName } from '../../game/squares.js';
import { LONGEST_TEXT } from '../../game/text.js';
import type { Size } from '../../game/types.js';
import type { CellDecoration } from './board.js';
import type * as en from '../locales/en.js';
import { format } from '../locales/format.js';

/** A square, or an arrow if it has `to`. */
export interface Highlight {
  readonly square: string;
  readonly to?: string;
  readonly colour?: string;
}

/** Reads text like `b2 a1:gold a1>c3:#08f`. What cannot be read is left out, and the first such is named. */
export function readHighlights(
  value: unknown,
  size: Size,
): { highlights: Highlight[]; error?: GameError } {
  if (typeof value !== 'string' || value.length > LONGEST_TEXT)
    return { highlights: [], error: badSetting('highlights', value, 'text like b2 a1:gold a1>c3') };
  // A colour may have spaces and commas between its brackets, which may hold other brackets.
  const words =
    value.replace(/ ?(->|[>→:]) ?/g, '$1').match(/(?:[^\s,;(]|\((?:[^()]|\([^()]*\))*\)?)+/g) ?? [];
  const read = words.map((word) => attempt(() => readHighlight(word, size)));
  return {
    highlights: read.filter((one): one is Highlight => !(one instanceof GameError)),
    error: read.find((one) => one instanceof GameError),
  };
}

function readHighlight(word: string, size: Size): Highlight {
  const refusal = (cause: string): GameError =>
    new GameError('bad-setting', `The highlight ${quote(word)} cannot be drawn: ${cause}`);
  const [, ends, colour] = /^([^:]*)(?::(.*))?$/s.exec(word) as (string | undefined)[];
  const names = attempt(() =>
    String(ends)
      .split(/->|[>→]/)
      .map((end) => squareName(size, locate(size, end))),
  );
  if (names instanceof GameError) throw refusal(names.message);
  const [square, to] = names;
  if (names.length > 2 || square === to) throw refusal('an arrow joins two squares, like a1>c3.');
  // A server has no `CSS.supports`. The browser checks the colour again when it renders.
  if (colour !== undefined && globalThis.CSS?.supports?.('color', colour) === false)
    throw refusal(`${quote(colour)} is not a CSS colour.`);
  return { square, to, colour };
}

/** Adds each highlight to the name that a screen reader gives its square. */
export function highlightDecorations(
  highlights: readonly Highlight[],
  messages: typeof en.squares,
): CellDecoration[] {
  return highlights.map(({ square, to }) => ({
    square,
    label: to ? format(messages.arrowSquare, { to }) : messages.highlightedSquare,
  }));
}

/** A unit is a square. The colour is an attribute of SVG's, which a strict policy allows and `::part` overrides. */
export function renderHighlights(
  highlights: readonly Highlight[],
  size: Size,
): TemplateResult | typeof nothing {
  if (highlights.length === 0) return nothing;
  const shapes = [...highlights]
    .sort((a, b) => Number(Boolean(a.to)) - Number(Boolean(b.to)))
    .map(({ square, to, colour }) => {
      const { row, col } = locate(size, square);
      if (!to)
        return svg`<rect part="highlight" color=${colour ?? nothing} x=${col - 0.43} y=${row - 0.43} width=".86" height=".86" rx=".11" />`;
      const end = locate(size, to);
      const dx = end.col - col;
      const dy = end.row - row;
      const tip = Math.hypot(dx, dy) - 0.08;
      const angle = (Math.atan2(dy, dx) * 180) / Math.PI;
      return svg`<path part="arrow" color=${colour ?? nothing} transform="translate(${col} ${row}) rotate(${angle})" d="M.18-.05H${tip - 0.3}v-.13L${tip} 0l-.3.18v-.13H.18z" />`;
    });
  return html`<div class="overlay">
    <svg class="highlights" viewBox="-0.5 -0.5 ${size.columns} ${size.rows}" aria-hidden="true">
      ${shapes}
    </svg>
  </div>`;
}

export const highlightStyles = css`
  .highlights {
    color: var(--_accent);
    stroke-width: 0.035;
  }

  .large .highlights {
    stroke-width: 0.09;
  }

  [part='highlight'] {
    fill: currentColor;
    fill-opacity: 0.2;
  }

  [part='arrow'] {
    fill: currentColor;
    opacity: 0.85;
  }
`;
