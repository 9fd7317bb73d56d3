import 'tic-tac-toe-element';
import { DemoApp } from './app.js';
import { loadWhenSeen } from './developers/load-when-seen.js';
import { preferredLanguage, speak } from './language/language.js';
import { keepForOffline } from './offline/register.js';

// The texts come first, so that nobody sees English turn into their language.
void speak(preferredLanguage()).then(() => {
  customElements.define('demo-app', DemoApp);
  loadWhenSeen();
  keepForOffline();
});
