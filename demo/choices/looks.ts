// Whether 15x15 is drawn with marks or with stones.
import { msg } from '@lit/localize';
import type { Game, Player } from 'tic-tac-toe-element/game';
import type { SvgOptions } from 'tic-tac-toe-element/svg';
import { readStored } from '../browser/storage.js';
import { boardName, boardOf, OPTIONS, RULED_SIZE, type Board } from './choices.js';

export type Look = 'marks' | 'stones';

/** `usual` is what a visitor has until they choose: stones, but marks in caro, which is played on paper. */
export type LookChoice = Look | 'usual';

export function lookFor({ size, rule }: Board, choice: LookChoice): Look {
  if (size !== RULED_SIZE) return 'marks';
  return choice !== 'usual' ? choice : rule === 'caro' ? 'marks' : 'stones';
}

/** Someone who played on 15x15 before there was a choice has a `game:` item, and keeps the marks that they know. */
export function recallLook(): LookChoice {
  const stored = readStored('look');
  if (stored === 'marks' || stored === 'stones' || stored === 'usual') return stored;
  const hasPlayed = OPTIONS.rule.some((rule) =>
    readStored(`game:${boardName({ size: RULED_SIZE, rule })}`),
  );
  return hasPlayed ? 'marks' : 'usual';
}

/** Black is whoever moves first or, from a position, X. */
export function blackIn({ first, position }: Game): Player {
  return position ? 'x' : first;
}

/** What a board needs to show a game. With stones it takes X for Black, so there the sides may be swapped. */
export function diagramOf(game: Game, choice: LookChoice): SvgOptions {
  const board = boardOf(game);
  const look = lookFor(board, choice);
  const first: Player = look === 'stones' && blackIn(game) === 'o' ? 'x' : game.first;
  const { position, moves, line } = game;
  return { size: board.size, position, first, moves, line, look };
}

/** What the tags call a side in a game. */
export function sideName(player: Player, game: Game, choice: LookChoice): string {
  return lookFor(boardOf(game), choice) === 'stones'
    ? colourName(player === blackIn(game))
    : player.toUpperCase();
}

export function colourName(isBlack: boolean): string {
  return isBlack ? msg('Black') : msg('White');
}
