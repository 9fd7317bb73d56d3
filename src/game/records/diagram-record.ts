// A diagram as a record: a position, with no moves.
import { isList } from '../diagram.js';
import { attempt, GameError } from '../error.js';
import { createGame } from '../game.js';
import { ruleSet } from '../rules/rules.js';
import { LONGEST_TEXT, normalise } from '../text.js';
import { recordOf, type Entry, type RecordOptions } from './record.js';

/**
 * Whether some text is meant as a diagram, even if it has a typing error. `x: h8, o: h9` is also a
 * valid list of moves, and is read as that. A list is a position only if one side has several squares
 * in a row.
 */
export function isDiagram(text: string): boolean {
  if (text.length > LONGEST_TEXT) return false;
  if (isList(text)) return /[a-z]\d+[\s,;]+[a-z]\d/i.test(text);
  const body = normalise(text).replace(/(```|~~~)\w*|[ \t`]/g, '');
  const others = body.replace(/[xo0._·•×✕○◯+=:,/|\r\n\u2500-\u257f-]/g, '');
  return (
    /[/|│\r\n]/.test(body.trim()) &&
    /[xo0.]/.test(body) &&
    !/[1-9]/.test(others) &&
    4 * others.length < body.length
  );
}

export function diagramEntry(
  position: string,
  { size, inARow, first, rule }: RecordOptions,
): Entry {
  return () => {
    // A diagram states its own size, so the one in the options is only for a list.
    const options = { size: isList(position) ? size : null, first, rule, position };
    const game = attempt(() =>
      createGame({ ...options, inARow: inARow ?? (ruleSet(rule).needsFive ? 5 : null) }),
    );
    if (!(game instanceof GameError)) return { record: recordOf(game) };
    throw new GameError(
      game.message.includes('off the board') ? 'off-board' : 'bad-record',
      game.message,
    );
  };
}
