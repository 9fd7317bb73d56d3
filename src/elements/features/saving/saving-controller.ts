import { GameError, quote } from '../../../game/error.js';
import { sizeName } from '../../../game/size.js';
import type { Game, Rules } from '../../../game/types.js';
import type { Match } from '../../../machine/match.js';
import type { GameSnapshot } from '../../../machine/chart.js';
import { text } from '../../settings/shared-settings.js';
import type { OrDefault } from '../../settings/properties.js';
import { Feature, type PageSettings, type Restored } from '../../table/feature.js';
import { soon } from '../../events/in-microtask.js';
import { decode, encode } from './saved-game.js';

declare module '../../table/feature.js' {
  interface LocalMembers {
    /** Keeps the game and score in `localStorage` under this key. */
    get storageKey(): string | null;
    set storageKey(value: OrDefault<string>);
  }
}

/** The outcome of a look in storage. */
interface Save {
  readonly key: string | null;
  /** The item that may be written: the key, its spare, or none. */
  readonly item?: string;
  /** What that item holds, as text and as a match. */
  readonly text?: string | null;
  readonly match?: Match;
  readonly problem?: string;
}

/** A page gets no `storage` event for its own writes, so the games on it tell each other. */
const connected = new Set<Saving>();

/**
 * Keeps a match in `localStorage`. It never writes over data that it cannot open: it reports it,
 * and saves to a spare item beside it.
 */
export class Saving extends Feature {
  static override readonly isLocal = true;
  static override readonly settings = { storageKey: text('storage-key') };

  readonly #reported = new Set<string>();
  #save: Save = { key: null };
  /** The last change that was written. A new key forgets it. */
  #kept?: unknown;
  /** A page cache's clone of the tag is never on a page or played on, and must not save its past. */
  #mayWrite = false;
  /** The window listened to. By the time the host is disconnected, it may belong to another. */
  #window: Window | null = null;

  override restore(
    game: Game,
    isNewGame: boolean,
    { storageKey = null }: PageSettings,
  ): Restored | undefined {
    const { key, item } = this.#save;
    // If something else is in the way under the key itself, it may be the new board's game.
    const isDiverted = key !== null && item !== key;
    if (storageKey === key && !(isNewGame && isDiverted)) return undefined;
    const save = this.#find(storageKey, game);
    const use = (): void => {
      this.#kept = undefined;
      this.#follow(save);
    };
    return { match: save.match, use };
  }

  override hostConnected(): void {
    connected.add(this);
    this.#mayWrite = true;
    this.#window = this.host.ownerDocument.defaultView;
    this.#listen();
    soon(this.#onOutsideChange);
  }

  override hostDisconnected(): void {
    connected.delete(this);
    this.#listen();
  }

  /** Looks for a game saved for this board. It changes and reports nothing. */
  #find(key: string | null, rules: Rules): Save {
    // An element that a server is rendering has no document, and no visitor's storage.
    if (key === null || !this.host.ownerDocument) return { key };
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

  #follow(save: Save): void {
    this.#save = save;
    this.#listen();
    if (save.problem) this.#report(save.problem);
  }

  /** The saved match, if someone else has changed it since it was last read or written here. */
  #refresh(rules: Rules): Match | undefined {
    const { key, item, text } = this.#save;
    const save = this.#find(key, rules);
    this.#follow(save);
    return save.item === item && save.text === text ? undefined : save.match;
  }

  /** Saves the match, unless that has been done since it last changed. */
  override rest({ context }: GameSnapshot): void {
    const { lastChange } = context;
    this.#mayWrite ||= lastChange !== null && lastChange.cause !== 'load';
    if (!this.#mayWrite || lastChange === this.#kept) return;
    this.#kept = lastChange;
    this.#write(context);
  }

  #write(match: Match): void {
    const { key, item: lastItem, text: lastText } = this.#save;
    if (key === null) return;
    try {
      // What has turned up since the last look may be something that has to be left alone.
      if (!lastItem || localStorage.getItem(lastItem) !== lastText) this.#refresh(match.game);

      const { item, text: stored } = this.#save;
      const text = encode(match);
      if (!item || text === stored || (stored === null && isUntouched(match))) return;
      localStorage.setItem(item, text);
      this.#save = { key, item, text };
    } catch (cause) {
      this.#report(unavailable(key, cause));
      return;
    }
    for (const other of connected) {
      if (other !== this && other.#save.key === key) soon(other.#onOutsideChange);
    }
  }

  #listen(): void {
    const isWanted = connected.has(this) && this.#save.key !== null;
    // A page that comes back from the back-forward cache has missed its `storage` events.
    for (const type of ['storage', 'pageshow']) {
      if (isWanted) this.#window?.addEventListener(type, this.#onOutsideChange);
      else this.#window?.removeEventListener(type, this.#onOutsideChange);
    }
  }

  readonly #onOutsideChange = (): void => {
    const match = this.#save.key !== null && this.#refresh(this.table.source.game());
    if (match) this.machine.send({ type: 'load', match, source: 'remote' });
  };

  #report(problem: string): void {
    if (this.#reported.has(problem)) return;
    this.#reported.add(problem);
    this.table.report(new GameError('storage', problem));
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
