import { recallLook, type LookChoice } from './looks.js';
import { keyOf, readStored, store } from './storage.js';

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
    sound: readStored(keyOf('sound')) === 'on',
    numbers: readStored(keyOf('numbers')) === 'on',
    look: recallLook(),
    name: readStored(keyOf('name')) ?? '',
  };
}

export function rememberPreferences(change: Partial<Preferences>): void {
  for (const [name, value] of Object.entries(change)) {
    store(keyOf(name), typeof value === 'string' ? value : value ? 'on' : 'off');
  }
}
