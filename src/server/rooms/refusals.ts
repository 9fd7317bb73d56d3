import { GameError, type GameErrorCode } from '../../game/error.js';
import type { Refusal } from '../../live/protocol.js';

/** A refusal with a `reason`, by which the tag knows what to tell the player. */
export class RefusalError extends GameError {
  readonly refusalReason: Refusal['reason'];

  constructor(
    code: GameErrorCode,
    reason: Refusal['reason'],
    message: string,
    options?: ErrorOptions,
  ) {
    super(code, message, options);
    this.refusalReason = reason;
  }
}

/** What the client is told of anything that was thrown. What is not a refusal is the store's fault. */
export function refusalOf(error: unknown): Refusal {
  if (!(error instanceof GameError))
    return {
      code: 'storage',
      reason: 'store',
      message: 'The server cannot reach its store: try again soon.',
    };
  const { code, message } = error;
  return {
    code,
    message,
    ...(error instanceof RefusalError && error.refusalReason && { reason: error.refusalReason }),
  };
}
