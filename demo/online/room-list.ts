import { msg, str } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { ruleName } from '../choices/rule-messages.js';
import { LightElement } from '../language/light-element.js';
import { inviteTo } from '../links/link.js';
import { colourName, lookFor, type LookChoice } from '../choices/looks.js';
import { refreshRoom } from './refresh-room.js';
import { forgetRoom, recallRooms, type KnownRoom } from './rooms.js';

/** The unfinished rooms, with whose turn it is. Each is a link, which the page opens like any invite. */
export class RoomList extends LightElement {
  static override properties = { current: { attribute: false }, look: { attribute: false } };

  /** The room that is on show, and so not in the list. */
  current: string | null = null;
  look: LookChoice = 'usual';

  #isRefreshing = false;

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('visibilitychange', this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('visibilitychange', this.#refresh);
  }

  protected override render(): TemplateResult | typeof nothing {
    const rooms = this.#rooms;
    if (rooms.length === 0) return nothing;
    return html`
      <h2 id="rooms-title">${msg('Unfinished online games')}</h2>
      <ul id="rooms" aria-labelledby="rooms-title">
        ${rooms.map((known) => this.#renderRoom(known))}
      </ul>
    `;
  }

  protected override updated(changed: PropertyValues<this>): void {
    // The refresh starts after a frame, so that it does not delay the game's first render.
    if (changed.has('current')) requestAnimationFrame(() => setTimeout(this.#refresh));
  }

  get #rooms(): KnownRoom[] {
    return recallRooms().filter(({ room }) => room !== this.current);
  }

  #renderRoom(known: KnownRoom): TemplateResult {
    const { room, size, rule, isHost, side, turn, names = [] } = known;
    const board = size.includes('x') ? size.replace('x', '×') : `${size}×${size}`;
    const title = [board, ...(rule === 'free' ? [] : [ruleName(rule)]), ...names].join(' · ');
    return html`<li>
      <a href=${inviteTo(room, isHost)} class=${side && turn === side ? 'yours' : ''}>
        <bdi>${title}</bdi> <span>${turnText(known, this.look)}</span>
      </a>
      <button aria-label=${msg(str`Forget ${title}`)} @click=${() => this.#forget(room)}>×</button>
    </li>`;
  }

  #forget(room: string): void {
    forgetRoom(room);
    this.#onChange();
    // The focused button is about to be removed, so focus moves to More.
    document.querySelector<HTMLElement>('#more summary')?.focus();
  }

  readonly #refresh = (): void => {
    if (!document.hidden && !this.#isRefreshing) void this.#refreshEach();
  };

  async #refreshEach(): Promise<void> {
    this.#isRefreshing = true;
    for (const known of this.#rooms) {
      if (!(await refreshRoom(known))) break;
      this.#onChange();
    }
    this.#isRefreshing = false;
  }

  #onChange(): void {
    this.requestUpdate();
    this.dispatchEvent(new Event('rooms-change', { bubbles: true }));
  }
}

function turnText(known: KnownRoom, look: LookChoice): string {
  const { turn, first, side, isHost } = known;
  if (!turn) return '';
  if (turn === 'nobody')
    return isHost ? msg('Waiting for players') : msg('Waiting for your friend');
  const hasStones = first && lookFor(known, look) === 'stones';
  const name = hasStones ? colourName(turn === first) : turn.toUpperCase();
  if (!side) return msg(str`${name}’s turn`);
  return turn === side ? msg('Your turn') : msg('Their turn');
}

customElements.define('room-list', RoomList);
