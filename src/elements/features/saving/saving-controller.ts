import type { LitElement, ReactiveController } from 'lit';
import { GameError, quote } from '../../../game/error.js';
import { sizeName } from '../../../game/size.js';
import type { Game, Rules } from '../../../game/types.js';
import type { Match } from '../../../machine/match.js';
import type { Context } from '../../../machine/types.js';
import { inMicrotask } from '../../events/in-microtask.js';
import type { FoundMatch } from '../../settings/resolve-setting-changes.js';
import { decode, encode } from './saved-game.js';

interface Options {
  readonly game: () => Game;
  /** Takes a match that another tab or tag has saved. */
  readonly load: (match: Match) => void;
  readonly report: (error: GameError) => void;
}

/** What was found in storage under a key. */
interface Stored {
  readonly key: string | null;
  /** The item that may be written: the key, its spare, or none. */
  readonly item?: string;
  /** What that item holds, as text and as a match. */
  readonly text?: string | null;
  readonly match?: Match;
  readonly problem?: string;
}

/** A page gets no `storage` event for its own writes, so the games on it tell each other. */
const connected = new Set<SavingController>();

/**
 * Keeps a match in `localStorage`. It never writes over data that it cannot open: it reports it,
 * and saves to a spare item beside it.
 */
export class SavingController implements ReactiveController {
  readonly #host: LitElement;
  readonly #options: Options;
  readonly #reported = new Set<string>();
  #stored: Stored = { key: null };
  /** The last change that was written. A new key clears it. */
  #savedChange?: unknown;
  /** Some routers cache a clone of the page. The clone holds an old game, so it may not save until it is connected or played on. */
  #mayWrite = false;
  /**
   * The window that has the listeners. By the time the host is disconnected, it may be in another
   * document.
   */
  #window: Window | null = null;

  constructor(host: LitElement, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Looks for a saved match, if the key or the board is new. It has no effect until `accept` is called. */
  findMatch(storageKey: string | null, game: Game, isNewGame: boolean): FoundMatch | undefined {
    const { key, item } = this.#stored;
    // The key itself holds data that did not suit the last board, and it may suit the new one.
    const usesSpareItem = key !== null && item !== key;
    if (storageKey === key && !(isNewGame && usesSpareItem)) return undefined;
    const stored = this.#read(storageKey, game);
    const accept = (): void => {
      this.#savedChange = undefined;
      this.#setStored(stored);
    };
    return { match: stored.match, accept };
  }

  hostConnected(): void {
    connected.add(this);
    this.#mayWrite = true;
    this.#window = this.#host.ownerDocument.defaultView;
    this.#updateListeners();
    inMicrotask(this.#handleStorageChange);
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.#updateListeners();
  }

  /** Looks for a game saved for this board. It changes and reports nothing. */
  #read(key: string | null, rules: Rules): Stored {
    // An element that a server is rendering has no document, and no visitor's storage.
    if (key === null || !this.#host.ownerDocument) return { key };
    let problem: string | undefined;
    try {
      const spare = [key, sizeName(rules), rules.inARow, rules.rule, rules.position]
        .filter(Boolean)
        .join(':');
      for (const item of [key, spare]) {
        const text = localStorage.getItem(item);
        const match = text === null ? undefined : decode(text, rules);
        if (typeof match !== 'string') return { key, item, text, match, problem };
        problem ??= `The data under storage-key ${quote(key)} ${match}, so it is left as it is.`;
      }
    } catch (cause) {
      problem = unavailable(key, cause);
    }
    return { key, problem };
  }

  #setStored(stored: Stored): void {
    this.#stored = stored;
    this.#updateListeners();
    if (stored.problem) this.#report(stored.problem);
  }

  /** The saved match, if someone else has changed it since it was last read or written here. */
  #refresh(rules: Rules): Match | undefined {
    const { key, item, text } = this.#stored;
    const stored = this.#read(key, rules);
    this.#setStored(stored);
    return stored.item === item && stored.text === text ? undefined : stored.match;
  }

  /** Saves the match, unless that has been done since it last changed. */
  save(context: Context): void {
    const { lastChange } = context;
    this.#mayWrite ||= lastChange !== null && lastChange.cause !== 'load';
    if (!this.#mayWrite || lastChange === this.#savedChange) return;
    this.#savedChange = lastChange;
    this.#write(context);
  }

  #write(match: Match): void {
    const { key, item: lastItem, text: lastText } = this.#stored;
    if (key === null) return;
    try {
      // Another page may have written data since the last read, which must not be overwritten.
      if (!lastItem || localStorage.getItem(lastItem) !== lastText) this.#refresh(match.game);

      const { item, text: storedText } = this.#stored;
      const text = encode(match);
      if (!item || text === storedText || (storedText === null && isUntouched(match))) return;
      localStorage.setItem(item, text);
      this.#stored = { key, item, text };
    } catch (cause) {
      this.#report(unavailable(key, cause));
      return;
    }
    for (const other of connected) {
      if (other !== this && other.#stored.key === key) inMicrotask(other.#handleStorageChange);
    }
  }

  #updateListeners(): void {
    const isWanted = connected.has(this) && this.#stored.key !== null;
    // A page that comes back from the back-forward cache has missed its `storage` events.
    for (const type of ['storage', 'pageshow']) {
      if (isWanted) this.#window?.addEventListener(type, this.#handleStorageChange);
      else this.#window?.removeEventListener(type, this.#handleStorageChange);
    }
  }

  readonly #handleStorageChange = (): void => {
    const match = this.#stored.key !== null && this.#refresh(this.#options.game());
    if (match) this.#options.load(match);
  };

  #report(problem: string): void {
    if (this.#reported.has(problem)) return;
    this.#reported.add(problem);
    this.#options.report(new GameError('storage', problem));
  }
}

/** A visitor who has only looked at the page leaves nothing in storage. */
function isUntouched({ game, undone, score }: Match): boolean {
  return game.moves.length + undone.length + score.x + score.o + score.tie === 0;
}

function unavailable(key: string, cause: unknown): string {
  const isFull = (cause as Partial<Error> | undefined)?.name === 'QuotaExceededError';
  return `The game is not being saved under storage-key ${quote(key)}: storage is ${isFull ? 'full' : 'blocked'}.`;
}
