import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { UseMachine } from 'tic-tac-toe-element/machine';
import type { Actor } from 'xstate';
import { choicesView } from './choices/choices-view.js';
import { CHOICES_KEY, recallChoices } from './model/choices.js';
import { moreView } from './choices/more-view.js';
import { recallPreferences } from './model/preferences.js';
import { receiveFiles } from './files/files.js';
import { headerView } from './header-view.js';
import { LightElement } from './language/light-element.js';
import { eventForAddress } from './machine/address.js';
import { shareView } from './links/share-view.js';
import { pageMachine } from './machine/page-machine.js';
import type { Page, PageSnapshot } from './machine/page.js';
import type { PageEvent } from './machine/context.js';
import { inviteView, isInviting } from './online/invite-view.js';
import './online/room-list.js';
import { offerBoard, roomView } from './online/room-view.js';
import { isOnlineOffered } from './model/server.js';
import { titleOf } from './online/title.js';
import { localView } from './play/local-game.js';
import { puzzleButtons, puzzleSideView, puzzleView } from './play/puzzle-view.js';
import { noticeView } from './play/notice-view.js';
import { ReviewHistory } from './play/review-history.js';

/** Runs the page's machine. What happens goes in as an event, and the views draw the state that comes out. */
export class DemoApp extends LightElement implements Page {
  readonly #machine = new UseMachine(this, {
    machine: pageMachine,
    options: { input: { choices: recallChoices(), preferences: recallPreferences() } },
    onActor: (actor): void => this.#listenTo(actor),
  });

  #stopListening?: AbortController;

  constructor() {
    super();
    new ReviewHistory(this);
  }

  get actor(): Actor<typeof pageMachine> {
    return this.#machine.actor;
  }

  get snapshot(): PageSnapshot {
    return this.#machine.snapshot;
  }

  get board(): Page['board'] {
    return this.querySelector('tic-tac-toe') ?? this.querySelector('#table tic-tac-toe-live');
  }

  readonly send = (event: PageEvent): void => this.#machine.send(event);

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#stopListening = new AbortController());
    addEventListener('hashchange', () => this.send(eventForAddress()), { signal });
    addEventListener('online', () => this.send({ type: 'retry' }), { signal });
    addEventListener(
      'storage',
      ({ key }) => key === CHOICES_KEY && this.send({ type: 'otherTab', choices: recallChoices() }),
      { signal },
    );
    receiveFiles(this, signal);
    this.send(eventForAddress());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.abort();
  }

  protected override render(): TemplateResult {
    const { snapshot, send } = this;
    if (!snapshot.matches('past')) return html`${headerView(this)} ${this.#play()}`;
    const games = html`<past-games
      .date=${snapshot.context.past}
      .preferences=${snapshot.context.preferences}
      .send=${send}
    ></past-games>`;
    return html`${headerView(this)}
      <main id="play">
        ${noticeView(this)} ${snapshot.matches({ past: 'shown' }) ? games : ''}
      </main>`;
  }

  #play(): TemplateResult {
    const { snapshot } = this;
    const { choices } = snapshot.context;
    const isInRoom = snapshot.matches('room');
    const isPuzzle = snapshot.matches('puzzle');
    const playView = isPuzzle ? puzzleView : isInRoom ? roomView : localView;
    return html`
      <main id="play" class=${!isPuzzle && parseInt(choices.size) > 5 ? 'large' : ''}>
        <div id="stage" class=${isPuzzle ? 'puzzle' : ''}>
          ${noticeView(this)} ${isInRoom && isInviting(snapshot) ? inviteView(this) : ''}
          <div id="table">${playView(this)}</div>
        </div>
        <section id="side" aria-label=${msg('Choices')}>
          ${isPuzzle ? puzzleSideView(this) : this.#gameSide()}
        </section>
      </main>
    `;
  }

  #gameSide(): TemplateResult {
    const isInRoom = this.snapshot.matches('room');
    const current = isInRoom ? (this.snapshot.context.visit?.room ?? null) : null;
    return html`
      ${choicesView(this)} ${isInRoom ? '' : [puzzleButtons(this), shareView(this)]}
      ${isInRoom && !isInviting(this.snapshot) ? inviteView(this) : ''}
      ${isOnlineOffered ? html`<room-list .current=${current} .look=${this.snapshot.context.preferences.look} @rooms-change=${() => this.requestUpdate()}></room-list>` : ''}
      ${moreView(this)}
    `;
  }

  protected override updated(): void {
    document.title = titleOf(this.snapshot);
  }

  #listenTo(actor: Actor<typeof pageMachine>): void {
    actor.on('offerBoard', ({ choices }) => offerBoard(this, choices));
    actor.on('review', () => requestAnimationFrame(() => void this.board?.review()));
    actor.on('scrollToGame', () => scrollTo(0, 0));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-app': DemoApp;
  }
}
