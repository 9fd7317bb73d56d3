import 'tic-tac-toe-element';
import { DemoApp } from './app.js';
import { showSectionsWhenNeeded } from './developers/developers.js';
import { preferredLanguage, setLanguage } from './language/language.js';
import { keepForOffline } from './offline/register.js';
import { claimEntry } from './past/stored-games.js';
import { importEarlierGames } from './play/earlier-games.js';

/**
 * The first render waits for the messages, so that nobody sees English turn into their language. This
 * limits the wait, in case the network hangs.
 */
const LONGEST_WAIT = 1000;

const timeout = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT));
void Promise.race([setLanguage(preferredLanguage()), timeout]).then(() => {
  importEarlierGames().forEach(claimEntry);
  customElements.define('demo-app', DemoApp);
  showSectionsWhenNeeded();
  keepForOffline();
});
