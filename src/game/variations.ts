// Sorts the tokens of a list of moves into its main line and the variations in brackets.
import { GameError } from './error.js';

/** One match of the pattern in move-list.ts. At most one of the texts is there. */
export interface Token {
  readonly before?: string;
  readonly after?: string;
  readonly number?: string;
  readonly square?: string;
  readonly counter?: string;
  readonly open?: string;
  readonly close?: string;
  /** The index of a comment. */
  readonly note?: string;
  /** For a square, what follows it. Each variation is played in its place. */
  asides?: (string | Line)[];
}

export interface Line {
  readonly tokens: Token[];
  /** The comments before its first move. */
  asides?: (string | Line)[];
  lastMove?: Token;
}

/** What is between two brackets, or the whole list. */
interface Level {
  readonly line: Line;
  readonly open?: string;
  /** How its first move is written. If that is in brackets, so may any other be. */
  style?: 'bare' | 'bracketed';
}

/**
 * Brackets hold a variation if they follow a move. Where a move is due, as in `(h8) (h9)` or `2. (h9)`, they
 * only surround it. It uses a stack, so no depth can overflow the call stack.
 */
export function mainLineOf(tokens: readonly Token[], comments: readonly string[]): Line {
  const outer: Level[] = [];
  let level: Level = { line: { tokens: [] } };
  let isMoveDue = false;

  function leave(isClosed: boolean): void {
    const { line, open, style } = level;
    level = outer.pop() as Level;
    if (line === level.line) level.style ??= style && 'bracketed';
    else if (line.tokens.some(({ square = '' }) => /^[a-z]\d/.test(square))) {
      if (!isClosed || open !== '(')
        throw new GameError(
          'bad-setting',
          `moves has an unclear "${open}": write a variation between ( and ).`,
        );
      addAside(level.line, line);
    } else {
      // Brackets with no square hold no variation, and their words are read like any others.
      level.line.tokens.push(...line.tokens);
      for (const aside of line.asides ?? []) addAside(level.line, aside);
    }
  }

  for (const token of tokens) {
    const { line } = level;
    if (token.open) {
      const isVariation = level.style === 'bare' && !isMoveDue;
      outer.push(level);
      level = { line: isVariation ? { tokens: [] } : line, open: token.open };
    } else if (token.close && outer.length > 0) leave(true);
    else if (token.note) addAside(line, comments[Number(token.note)]);
    else if (token.before ?? token.after ?? token.number ?? token.square) line.tokens.push(token);
    if (token.square) {
      line.lastMove = token;
      level.style ??= 'bare';
    }
    if (token.counter ?? token.square ?? token.close) isMoveDue = Boolean(token.counter);
  }
  while (outer.length > 0) leave(false);
  return level.line;
}

function addAside(line: Line, aside: string | Line): void {
  ((line.lastMove ?? line).asides ??= []).push(aside);
}
