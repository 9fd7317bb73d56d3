import { readStored, store } from './storage.js';

export const OPTIONS = {
  opponent: ['friend', 'easy', 'medium', 'hard'],
  first: ['x', 'o', 'alternate'],
  size: ['3', '4', '5', '15'],
} as const;

type Name = keyof typeof OPTIONS;
export type Option<N extends Name> = (typeof OPTIONS)[N][number];

/** What the visitor picks beside the game. */
export interface Choices {
  readonly opponent: Option<'opponent'>;
  /** 1 to 10. It wins over the opponent's level. */
  readonly strength: number | null;
  readonly first: Option<'first'>;
  /** One of the options, unless the game came from a link or a file. */
  readonly size: string;
}

/** The step of `strength` nearest to each level, on 15x15. */
export const STRENGTH_OF = { easy: 1, medium: 3, hard: 10 };

export const CHOICES_KEY = 'tic-tac-toe-demo:choices';
const DEFAULT_CHOICES: Choices = { opponent: 'medium', strength: null, first: 'x', size: '3' };

export function readOption<N extends Name>(values: URLSearchParams, name: N): Option<N> {
  const option = OPTIONS[name].find((option) => option === values.get(name));
  if (option) return option as Option<N>;
  throw new Error(`Its “${name}” should be one of ${OPTIONS[name].join(', ')}.`);
}

/** Reads stored choices or a link's. Throws an error that names the first that is missing or unknown. */
export function readChoices(values: URLSearchParams, size: string): Choices {
  const strength = values.get('strength');
  if (strength !== null && !/^([1-9]|10)$/.test(strength))
    throw new Error('Its “strength” should be 1 to 10.');
  return {
    opponent: readOption(values, 'opponent'),
    strength: strength === null ? null : Number(strength),
    first: readOption(values, 'first'),
    size,
  };
}

export function writeChoices({ opponent, strength, first, size }: Choices): Record<string, string> {
  return { opponent, ...(strength && { strength: String(strength) }), first, size };
}

export function recallChoices(): Choices {
  try {
    const values = new URLSearchParams(readStored(CHOICES_KEY) ?? '');
    return readChoices(values, readOption(values, 'size'));
  } catch {
    return DEFAULT_CHOICES;
  }
}

export function rememberChoices(choices: Choices): void {
  store(CHOICES_KEY, String(new URLSearchParams(writeChoices(choices))));
}

/** How strong the computer is, or `null` against a friend. */
export function strengthOf({ opponent, strength }: Choices): number | null {
  return opponent === 'friend' ? null : (strength ?? STRENGTH_OF[opponent]);
}

/** The choices at a strength, with the level that a page from before strengths should fall back on. */
export function withStrength(choices: Choices, strength: number): Choices {
  if (strength === STRENGTH_OF.hard) return { ...choices, opponent: 'hard', strength: null };
  return {
    ...choices,
    strength,
    opponent: strength <= 2 ? 'easy' : strength <= 6 ? 'medium' : 'hard',
  };
}

/** Each board has its own game, so that trying another loses nothing. */
export function storageKeyFor({ size }: Choices): string {
  return `tic-tac-toe-demo:game:${size}`;
}

/** The tag's attributes for these choices; `null` where its default will do. */
export function attributesFor({
  opponent,
  strength,
  first,
  size,
}: Choices): [string, string | null][] {
  const isAlone = opponent !== 'friend';
  return [
    ['size', size === '3' ? null : size],
    ['first', first === 'x' ? null : first],
    ['computer', isAlone ? 'o' : null],
    ['level', isAlone && !strength ? opponent : null],
    ['strength', isAlone && strength ? String(strength) : null],
  ];
}

export function snippetFor(choices: Choices): string {
  const attributes = attributesFor(choices).map(([name, value]) =>
    value ? ` ${name}="${value}"` : '',
  );
  return `<script src="tic-tac-toe.js"></script>\n<tic-tac-toe${attributes.join('')}></tic-tac-toe>`;
}
