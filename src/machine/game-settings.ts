import { readLevel, readSeed, readStrength } from '../game/computer/options.js';
import { attempt, GameError } from '../game/error.js';
import { createGame, isSameBoard, opponentOf } from '../game/game.js';
import { defaultInARow, ruleMismatch, readRule, readInARow } from '../game/options.js';
import { readSize, sizeValue } from '../game/size.js';
import { badSetting, numberOf, readKeyword, readOptions } from '../game/read.js';
import { sideToMoveIn } from '../game/set-up.js';
import { textOf } from '../game/text.js';
import type { Game, Player, Rules } from '../game/types.js';
import { NO_SCORE, restart, startFrom, type Computer, type Match } from './match.js';
import {
  defaultsOf,
  readSettings,
  type Changes,
  type SettingDefinitions,
} from './read-settings.js';
import { check } from '../game/read.js';
import { readStart } from './read-start.js';
import type { Board, Engine, Setup, Start, Context, TicTacToeInput } from './types.js';

/** A timer set for longer than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

const SETUP: SettingDefinitions<Setup> = {
  first: { initial: 'x', read: (value) => readKeyword('first', value, ['x', 'o', 'alternate']) },
  computer: { initial: null, read: readComputer, empty: 'o' },
  level: { initial: 'medium', read: readLevel },
  strength: { initial: null, read: readStrength },
  delay: { initial: 400, read: readDelay },
  seed: { initial: null, read: readSeed },
  engine: { initial: undefined, read: readEngine },
};

export const BOARD: SettingDefinitions<Board> = {
  size: { initial: 3, read: (value) => sizeValue(readSize(value)) },
  inARow: { initial: null, read: (value, { size }) => readInARow(value, readSize(size)) },
  rule: { initial: 'free', read: readRule },
};

/** The settings that the machine owns. */
export const GAME_SETTINGS: SettingDefinitions<Setup & Board> = { ...SETUP, ...BOARD };

function readComputer(value: unknown): Computer {
  if (value === false) return null;
  if (value === true || textOf(value) === '') return 'o';
  return readKeyword<NonNullable<Computer>>('computer', value, ['x', 'o', 'both']);
}

function readEngine(value: unknown): Engine {
  if (typeof value === 'function') return value as Engine;
  throw badSetting('engine', value, 'a function that takes a game and returns a square');
}

function readDelay(value: unknown): number {
  const delay = numberOf(value);
  if (delay >= 0 && delay <= LONGEST_DELAY) return delay;
  throw badSetting('delay', value, `milliseconds, from 0 to ${LONGEST_DELAY}`);
}

/**
 * The machine's settings. The size, the rule and the position are read from the game, and not stored
 * twice.
 */
export function settingsOf({ setup, game, isRunChosen }: Context): Setup & Board & Start {
  return {
    ...setup,
    engine: setup.engine ?? null,
    size: sizeValue(game),
    inARow: isRunChosen ? game.inARow : null,
    rule: game.rule ?? 'free',
    position: game.position ?? null,
  };
}

/** The context after the good ones among `given`, and a refusal for each of the others. */
export function configure(context: Context, given: unknown): Context {
  const changes = check('setup', given, (): Changes => ({
    ...readOptions(given as object, 'setup'),
  }));
  if (changes instanceof GameError) return { ...context, problems: [changes] };

  const start = readStart(context, changes);
  const { settings, errors } = readSettings(GAME_SETTINGS, settingsOf(context), start.changes);
  const { size, inARow, rule, first, computer, level, strength, delay, seed, engine } = settings;
  const setup = { first, computer, level, strength, delay, seed, ...(engine && { engine }) };
  errors.unshift(...start.errors);
  let sides = readSize(size);
  let { position } = start;
  if (inARow && inARow > Math.max(sides.columns, sides.rows)) {
    const allowed = `a side of ${inARow} or more, or a shorter in-a-row than ${inARow}`;
    errors.push(badSetting('size', changes.size ?? size, allowed));
    sides = readSize(sizeValue(context.game));
    position = context.game.position;
  }

  let rules: Rules = {
    ...sides,
    inARow: inARow ?? defaultInARow(sides),
    first: 'x',
    rule,
    position,
  };
  let isRunChosen = inARow !== null;
  const refusal = ruleMismatch(rule, rules.inARow);
  if (refusal) {
    // The rule is not changed. If the old rule does not suit the new board either, the board is not
    // changed.
    errors.push(refusal);
    rules = { ...rules, rule: context.game.rule };
    if (ruleMismatch(rules.rule ?? 'free', rules.inARow)) {
      rules = context.game;
      isRunChosen = context.isRunChosen;
    }
  }
  const next = { ...context, ...start.chosen, setup, isRunChosen, problems: errors };
  if (isSameBoard(rules, context.game)) return next;

  const match = attempt(() =>
    restart({ ...rules, first: firstPlayer(next, rules.position) }, context.score),
  );
  if (!(match instanceof GameError)) return load(next, match);
  const { isSizeChosen, isRunChosen: wasRunChosen } = context;
  return { ...next, isSizeChosen, isRunChosen: wasRunChosen, problems: [...errors, match] };
}

/** The context with another match in it, which may be on another board. */
export function load(
  context: Context,
  { game, undone, score, counts }: Match,
  source?: 'remote',
): Context {
  const isRunChosen = context.isRunChosen || game.inARow !== defaultInARow(game);
  const lastChange = { cause: 'load', source, squares: [] } as const;
  return { ...context, game, undone, score, counts, isRunChosen, lastChange, setAside: null };
}

/** Who moves first from a position: in the game after `previous`, or in the very first game. */
export function firstPlayer(
  { setup: { first }, isFirstChosen }: Context,
  position?: string,
  previous?: Game,
): Player {
  if (first === 'alternate' && previous) return opponentOf(previous.first);
  return first !== 'alternate' && (isFirstChosen || first === 'o') ? first : sideToMoveIn(position);
}

export function initialContext(input: TicTacToeInput): Context {
  const { settings, errors } = readSettings(SETUP, defaultsOf(SETUP), { ...input });
  if (errors.length > 0) throw errors[0];
  const { engine, ...rest } = settings;
  const setup = { ...rest, ...(engine && { engine }) };
  const first = input.first && setup.first !== 'alternate' ? setup.first : null;
  const match = startFrom(createGame({ ...input, first }), NO_SCORE);
  return {
    ...match,
    setup,
    isRunChosen: input.inARow != null,
    isSizeChosen: input.size != null,
    isFirstChosen: Boolean(input.first),
    lastChange: null,
    hint: null,
    problems: [],
    setAside: null,
  };
}
