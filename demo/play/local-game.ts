import { msg } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type {
  GameChangeEvent,
  GameErrorEvent,
  GameReviewEvent,
  TicTacToe,
} from 'tic-tac-toe-element';
import { boardName, type Choices } from '../model/choices.js';
import type { Preferences } from '../model/preferences.js';
import { LightElement } from '../language/light-element.js';
import type { Guest } from '../model/link.js';
import { lookFor } from '../model/looks.js';
import { lookChoiceIn, type Page } from '../machine/page.js';
import { keyOf } from '../model/storage.js';
import { switchScore } from '../model/scores.js';

export function localView({ snapshot, send }: Page): unknown {
  const { tagKey, choices, preferences, guest } = snapshot.context;
  return keyed(
    `${tagKey} ${boardName(choices)}`,
    html`<local-game
      .choices=${choices}
      .preferences=${{ ...preferences, look: lookChoiceIn(snapshot) }}
      .guest=${snapshot.matches('guest') ? guest : null}
      .send=${send}
    ></local-game>`,
  );
}

/** One board's `<tic-tac-toe>`: the visitor's own game, or a guest one, which is never stored. */
export class LocalGame extends LightElement {
  static override properties = {
    choices: { attribute: false },
    preferences: { attribute: false },
    guest: { attribute: false },
  };

  choices!: Choices;
  preferences!: Preferences;
  guest: Guest | null = null;
  send!: Page['send'];

  /** Who started when the tag was made. A later choice must not wipe the game, as the attribute would. */
  #first?: Choices['first'];

  protected override render(): TemplateResult {
    const { choices, preferences, guest, send } = this;
    const { size, rule, opponent, strength } = choices;
    const isAlone = opponent !== 'friend';
    const names = isAlone ? undefined : guest?.record?.names;
    const report = (): void => send({ type: 'result', game: this.#board.game });
    // The score card calls this player “You”, and only their turns are announced as such.
    const turn = isAlone && msg('Your turn');
    return html`<tic-tac-toe
      size=${size}
      rule=${rule}
      look=${lookFor(choices, preferences.look)}
      first=${(this.#first ??= choices.first)}
      computer=${isAlone ? 'o' : nothing}
      level=${isAlone && !strength ? opponent : nothing}
      strength=${(isAlone && strength) || nothing}
      x-name=${names?.x ?? nothing}
      o-name=${names?.o ?? nothing}
      storage-key=${guest ? nothing : keyOf(`game:${boardName(choices)}`)}
      .messages=${guard([turn], () => (turn ? { turn } : null))}
      confirm="small"
      ?sound=${preferences.sound}
      ?numbers=${preferences.numbers}
      @game-change=${({ detail }: GameChangeEvent) => send({ type: 'gameChange', game: detail.game })}
      @player-win=${report}
      @game-review=${({ detail }: GameReviewEvent) => send({ type: 'reviewed', mistakes: detail.mistakes })}
      @tie=${report}
      @game-error=${({ detail }: GameErrorEvent) =>
        send({ type: 'notify', notice: { kind: 'problem', error: detail.error } })}
    ></tic-tac-toe>`;
  }

  protected override firstUpdated(): void {
    const board = this.#board;
    // `moves` could not say that O opened a game in which the players take turns.
    if (this.guest) {
      const match = { game: this.guest.game, undone: [], score: board.score, counts: false };
      board.actor.send({ type: 'load', match });
    }
    this.send({ type: 'gameChange', game: board.game });
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (!changed.has('choices')) return;
    if (!this.guest) switchScore(this.#board, this.choices);
    const { first } = changed.get('choices') ?? this.choices;
    if (first !== this.choices.first) this.#letStart(this.choices.first);
  }

  get #board(): TicTacToe {
    return this.querySelector('tic-tac-toe') as TicTacToe;
  }

  #letStart(first: Choices['first']): void {
    const board = this.#board;
    const { game, undone, setAside, setup } = board.actor.getSnapshot().context;
    const personsMoves = setup.computer ? game.plays.x : game.moves.length;
    const hasBegun = personsMoves + undone.length > 0 || setAside !== null;
    // The property starts a new game. The machine's event waits for the next one.
    if (hasBegun) board.actor.send({ type: 'configure', setup: { first } });
    else board.first = first;
  }
}

customElements.define('local-game', LocalGame);
