// Lists of moves, bare or under headers such as [Black "…"], as PlayOK gives them.
import { attempt, GameError, quote } from '../error.js';
import { createGame, opponentOf } from '../game.js';
import { COMMENT, isLikeMoves, splitMoves } from '../move-list.js';
import { ruleSet } from '../rules/rules.js';
import { LONGEST_TEXT } from '../text.js';
import type { Game, GameOptions, Rule } from '../types.js';
import { otherFormatOf, unknownFormat } from './other-formats.js';
import { readTurns, type Turns } from './playok.js';
import {
  badRecord,
  otherRuleHint,
  recordOf,
  type Entry,
  type FoundGame,
  type RecordOptions,
} from './record.js';
import { refuseHiddenFoul, statedResult, statedRule } from './statements.js';

const HEADER = /\[(\w+) +["“]([^\n\r]*?)["”] *\]/g;
/** A header as a person writes one. `Black: h8` is a move. */
const PLAIN_HEADER = /^ *(black|white|result|rules?|variant|size) *: *(?![a-z]\d+\b|\s)(.+)$/gim;

const HEADER_LINE_OR_COMMENT = new RegExp(`^ *\\[\\w+ +["“].*|${COMMENT.source}`, 'gm');
const COMMENT_OR_PLAIN_HEADER = new RegExp(`${COMMENT.source}|${PLAIN_HEADER.source}`, 'gim');

/** The text with spaces in place of each comment, so that no header or result is read from one. */
export function withoutComments(text: string): string {
  return text.replace(HEADER_LINE_OR_COMMENT, (match, comment?: string) =>
    comment === undefined ? match : ' '.repeat(match.length),
  );
}

/** A game is its headers and then its moves. Headers after the last moves are another game only if they say something again. */
export function* listedEntries(text: string, options: RecordOptions): Generator<Entry> {
  const entryOf =
    (game: string): Entry =>
    () =>
      readListed(game, options);
  let start = 0;
  let next = 0;
  let hasMoves = false;
  let names = new Set<string>();
  let later = new Set<string>();
  const lines = /^\s*\[\w+ +"/.test(text) ? withoutComments(text).matchAll(/\S.*/g) : [];
  for (const { 0: line, index = 0 } of lines) {
    const name = /^\[(\w+) +"/.exec(line)?.[1].toLowerCase();
    if (name && (hasMoves || names.has(name)) && later.size === 0) next = index;
    if (name) (next > start ? later : names).add(name);
    if (next > start && (!name || names.has(name))) {
      yield entryOf(text.slice(start, next));
      start = next;
      names = later;
      later = new Set();
      hasMoves = false;
    }
    hasMoves ||= !name;
  }
  yield entryOf(text.slice(start));
}

type Headers = ReadonlyMap<string, string>;

function readListed(text: string, options: RecordOptions): FoundGame {
  const sample = text.slice(0, LONGEST_TEXT);
  const bare = withoutComments(sample);
  const headers: Headers = new Map(
    [...bare.matchAll(HEADER), ...bare.matchAll(PLAIN_HEADER)]
      .map(([, name, value]) => [name.toLowerCase(), value.replace(/\\(["\\])/g, '$1')] as const)
      .reverse(),
  );
  const body =
    text.length > LONGEST_TEXT
      ? text
      : text.replace(COMMENT_OR_PLAIN_HEADER, (match, comment?: string) =>
          comment === undefined ? '' : match,
        );
  const turns = text.length > LONGEST_TEXT ? undefined : readTurns(body.replace(HEADER, ''));
  const rule = ruleOf(headers, turns, options);
  const moves = turns?.squares ?? body.replace(/\s\*\s*$/, '');
  const inARow =
    isFromPlayOk(headers) || (rule !== options.rule && ruleSet(rule).needsFive)
      ? 5
      : options.inARow;
  const read = (size?: GameOptions['size']): Game | GameError =>
    attempt(() => createGame({ ...options, size, inARow, rule, moves }));

  let size =
    sizeOf(headers) ?? options.size ?? (turns || inARow !== options.inARow ? 15 : undefined);
  let game = read(size);
  // Headers with no board come from programs for five in a row.
  if (
    game instanceof GameError &&
    size == null &&
    /playok|\s(--|white|black)(\s|$)|\[black +"/i.test(sample)
  )
    game = read((size = 15));
  if (game instanceof GameError)
    throw explained(game, text, moves, { ...options, size, inARow, rule });

  // The headers and the score are for the seats as they were before any swap.
  const black = turns?.isSwapped ? opponentOf(game.first) : game.first;
  const names = { [black]: headers.get('black'), [opponentOf(black)]: headers.get('white') };
  const score = /\s(1[-–]0|0[-–]1|1\/2[-–]1\/2)[\s.]*$/.exec(
    withoutComments(body).replace(HEADER, '').trimEnd(),
  )?.[1];
  const [stated, again = stated] = [headers.get('result'), score].flatMap(
    (words) => statedResult(words, game, black) ?? [],
  );
  refuseHiddenFoul(game, stated, rule);
  // Programs disagree on whose point comes first in a score, so a score that contradicts the moves is
  // not used.
  if (again !== stated || (stated && game.winner && stated !== game.winner))
    throw badRecord(
      `The record’s result, ${quote(headers.get('result') ?? score)}, is not the one that its moves end in.`,
    );
  return {
    record: recordOf(game, stated, names.x, names.o),
    date: headers.get('date'),
    round: headers.get('round'),
    list: typeof moves === 'string' ? moves : undefined,
  };
}

function isFromPlayOk(headers: Headers): boolean {
  return headers.has('gametype') || /playok|kurnik/i.test(headers.get('site') ?? '');
}

/** PlayOK's gomoku is played for exactly five. */
function ruleOf(
  headers: Headers,
  turns: Turns | undefined,
  options: RecordOptions,
): Rule | undefined {
  const named = headers.get('rule') ?? headers.get('rules') ?? headers.get('variant');
  return statedRule(
    named,
    turns?.isRenju ? 'renju' : (options.rule ?? (isFromPlayOk(headers) ? 'exact' : null)),
  );
}

function sizeOf(headers: Headers): string | undefined {
  const type = headers.get('gametype');
  const [, kind, side] = /^(\d+)(?:,(\d+))?/.exec(type ?? '') ?? [];
  if (kind && !/^6\d$/.test(kind))
    throw badRecord(`The record is another kind of game (its GameType is ${quote(type)}).`);
  return (
    side ??
    headers.get('size') ??
    headers.get('boardsize') ??
    (isFromPlayOk(headers) ? '15' : undefined)
  );
}

function explained(
  error: GameError,
  text: string,
  moves: string | string[],
  options: RecordOptions,
): GameError {
  const isUnreadable =
    error.code === 'too-long' ||
    (error.code === 'bad-square' && error.message.startsWith('Move 1 '));
  if (otherFormatOf(text) || (isUnreadable && !isLikeMoves(text.slice(0, LONGEST_TEXT))))
    return unknownFormat(text);
  const played =
    error.code === 'game-over' && !options.rule && /^Move (\d+)/.exec(error.message)?.[1];
  if (!played) return error;
  const squares = splitMoves(moves)
    .slice(0, Number(played) - 1)
    .map(({ square }) => String(square));
  const won = createGame({ ...options, moves: squares });
  const hint = won.winner ? otherRuleHint(won) : '';
  return new GameError(error.code, error.message + hint, hint ? { reason: 'no-rule' } : {});
}
