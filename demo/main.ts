import 'tic-tac-toe-element';
import { DemoApp } from './app.js';
import { loadWhenSeen } from './developers/load-when-seen.js';
import { preferredLanguage, setLanguage } from './language/language.js';
import { keepForOffline } from './offline/register.js';

/**
 * The first render waits for the messages, so that nobody sees English turn into their language. This
 * limits the wait, in case the network hangs.
 */
const LONGEST_WAIT = 1000;

const timeout = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT));
void Promise.race([setLanguage(preferredLanguage()), timeout]).then(() => {
  customElements.define('demo-app', DemoApp);
  loadWhenSeen();
  keepForOffline();
});
