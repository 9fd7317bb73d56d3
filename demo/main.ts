import 'tic-tac-toe-element';
import { DemoApp } from './app.js';
import { loadWhenSeen } from './developers/load-when-seen.js';
import { preferredLanguage, speak } from './language/language.js';
import { keepForOffline } from './offline/register.js';

/** The texts come first, so that nobody sees English turn into their language. But a network may hang. */
const LONGEST_WAIT = 1000;

const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT));
void Promise.race([speak(preferredLanguage()), patience]).then(() => {
  customElements.define('demo-app', DemoApp);
  loadWhenSeen();
  keepForOffline();
});
