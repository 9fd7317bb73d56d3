import { readStored, store } from '../browser/storage.js';
import { recallLook, type LookChoice } from './looks.js';

/** The settings that have nothing to do with whom a game is against. */
export interface Preferences {
  readonly sound: boolean;
  readonly numbers: boolean;
  readonly look: LookChoice;
  /** What a friend online sees. */
  readonly name: string;
}

export function recallPreferences(): Preferences {
  return {
    sound: readStored('sound') === 'on',
    numbers: readStored('numbers') === 'on',
    look: recallLook(),
    name: readStored('name') ?? '',
  };
}

export function rememberPreferences(change: Partial<Preferences>): void {
  for (const [name, value] of Object.entries(change)) {
    store(name, typeof value === 'string' ? value : value ? 'on' : 'off');
  }
}
