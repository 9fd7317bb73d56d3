import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Subscription } from 'xstate';
import type { Page } from '../page/page.js';

/** Updates an element outside the app whenever the page's machine changes. */
export class FollowPage implements ReactiveController {
  readonly page = document.querySelector('demo-app') as Page;
  readonly #host: ReactiveControllerHost;
  #subscription?: Subscription;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#subscription = this.page.actor.subscribe(() => {
      this.#host.requestUpdate();
      // The app may draw a new game's tag in updates that are still to come.
      requestAnimationFrame(() => this.#host.requestUpdate());
    });
  }

  hostDisconnected(): void {
    this.#subscription?.unsubscribe();
  }
}
