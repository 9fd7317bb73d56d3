export type GameErrorCode =
  | 'bad-square'
  | 'off-board'
  | 'occupied'
  | 'game-over'
  | 'computer-turn'
  | 'bad-setting'
  | 'too-long'
  | 'storage'
  | 'failed'
  | 'bad-record'
  | 'not-your-turn'
  | 'offline'
  | 'limit';

/**
 * A finer cause than the code, where a program may want to act on it. `no-room`: a live room is not
 * there. `no-rule`: a record states no rule, and may be under another.
 */
export type GameErrorReason = 'no-room' | 'no-rule';

/** A refusal. The message is for people; `code` is for programs. */
export class GameError extends Error {
  override readonly name = 'GameError';
  readonly code: GameErrorCode;

  declare readonly reason?: GameErrorReason;

  constructor(
    code: GameErrorCode,
    message: string,
    options?: ErrorOptions & { reason?: GameErrorReason },
  ) {
    super(message, options);
    this.code = code;
    if (options?.reason) this.reason = options.reason;
  }
}

const LONGEST_QUOTE = 40;

/** Shows any value in a message: briefly, and without ever throwing. */
export function quote(value: unknown): string {
  const shorten = (text: string): string =>
    text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- objects take the other branch
    return shorten(typeof value === 'object' ? describe(value) : String(value));
  } catch {
    return '(an object)';
  }
}

/** A Map or a promise has no fields, and would be shown as `{}`. */
function describe(value: object | null): string {
  return value === null || Array.isArray(value) || isRecord(value)
    ? JSON.stringify(value)
    : `(${kindOf(value)})`;
}

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Whether a value keeps its data in named fields, as a Map, a promise or an array does not. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return ['Object', 'Module'].includes(kindOf(value));
}

/** Wraps something that was thrown where nothing should be. */
export function failure(what: string, cause: unknown): GameError {
  const reason = (cause as Partial<Error> | undefined)?.message ?? quote(cause);
  return new GameError('failed', `${what} failed, and the game is as it was: ${reason}`, { cause });
}

/** Runs `read`, and returns its refusal instead of throwing it. */
export function attempt<T>(read: () => T): T | GameError {
  try {
    return read();
  } catch (error) {
    if (error instanceof GameError) return error;
    throw error;
  }
}
