import { msg, str } from '@lit/localize';
import type { Game, Rule } from 'tic-tac-toe-element/game';

export const OPTIONS = {
  opponent: ['friend', 'easy', 'medium', 'hard'],
  first: ['x', 'o', 'alternate'],
  size: ['3', '4', '5', '15'],
  rule: ['free', 'exact', 'caro', 'renju'],
} as const;

type Name = keyof typeof OPTIONS;
export type Option<N extends Name> = (typeof OPTIONS)[N][number];

export interface Board {
  /** One of the options, unless the game came from a link, a file or a room. */
  readonly size: string;
  readonly rule: Rule;
}

export interface Opponent {
  readonly opponent: Option<'opponent'>;
  /** 1 to 10. It wins over the opponent's level. */
  readonly strength: number | null;
}

/** What the visitor picks beside the game. */
export interface Choices extends Board, Opponent {
  readonly first: Option<'first'>;
  /** Only a room has one, and it is not remembered. */
  readonly clock?: string | null;
}

/** For a quick game, a usual one and a calm one. */
export const CLOCKS = ['1', '3+2', '10'];

/** The board that the rules are offered with. */
export const RULED_SIZE = '15';

export const FRIEND: Opponent = { opponent: 'friend', strength: null };

export const DEFAULT_CHOICES: Choices = {
  opponent: 'medium',
  strength: null,
  first: 'x',
  size: '3',
  rule: 'free',
};

export function boardOf({ columns, rows, rule = 'free' }: Game): Board {
  return { size: columns === rows ? String(columns) : `${columns}x${rows}`, rule };
}

/** Only these two fields, from choices or a game. */
export function opponentOf({ opponent, strength }: Opponent): Opponent {
  return { opponent, strength };
}

/** Each board has its own game and scores under this name, so that trying another loses nothing. */
export function boardName({ size, rule }: Board): string {
  return rule === 'free' ? size : `${size}:${rule}`;
}

export function readOption<N extends Name>(values: URLSearchParams, name: N): Option<N> {
  const option = OPTIONS[name].find((option) => option === values.get(name));
  if (option) return option as Option<N>;
  throw wrongField(name, OPTIONS[name].join(', '));
}

function wrongField(name: string, values: string): Error {
  return new Error(msg(str`Its “${name}” should be one of ${values}.`));
}

/** Reads stored choices or a link's. Throws an error that names the first that is missing or unknown. */
export function readChoices(values: URLSearchParams, size: string): Choices {
  const strength = values.get('strength');
  if (strength !== null && !/^([1-9]|10)$/.test(strength)) throw wrongField('strength', '1–10');
  return {
    opponent: readOption(values, 'opponent'),
    strength: strength === null ? null : Number(strength),
    first: readOption(values, 'first'),
    size,
    rule: values.has('rule') ? readOption(values, 'rule') : 'free',
  };
}

export function writeChoices(choices: Choices): Record<string, string> {
  const { opponent, strength, first, size, rule } = choices;
  return {
    opponent,
    ...(strength && { strength: String(strength) }),
    first,
    size,
    ...(rule !== 'free' && { rule }),
  };
}
