import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { GameErrorEvent, GameReviewEvent, Mistake, TicTacToe } from 'tic-tac-toe-element';
import type { Change, Match } from 'tic-tac-toe-element/machine';
import type { Choices, Opponent } from '../choices/choices.js';
import { lookFor } from '../choices/looks.js';
import type { Preferences } from '../choices/preferences.js';
import { LightElement } from '../language/light-element.js';
import {
  gameOf,
  opponentOnShow,
  scoreKey,
  scoresAgainst,
  type GameChange,
  type KeptGame,
  type Series,
} from './series.js';

export type PlayEvent =
  | { type: 'gameChange'; change: GameChange }
  | { type: 'reviewed'; mistakes: readonly Mistake[] }
  | { type: 'problem'; error: Error };

/**
 * Shows one series in a `<tic-tac-toe>`. It reports each change that is made on the board, and loads
 * the series into the tag whenever the two differ.
 */
export class LocalGame extends LightElement {
  static override properties = {
    series: { attribute: false },
    choices: { attribute: false },
    preferences: { attribute: false },
    isFromOtherTab: { attribute: false },
  };

  series!: Series;
  choices!: Choices;
  preferences!: Preferences;
  /** The computer waits longer before it replies to another tab's move, since that tab replies too. */
  isFromOtherTab = false;
  send!: (event: PlayEvent) => void;

  /** The tag's last change that was reported, or that was made from here. */
  #knownChange?: Change | null;

  protected override render(): TemplateResult {
    const { series, choices, preferences, send } = this;
    const { opponent, strength } = opponentOnShow(series, choices);
    const isAlone = opponent !== 'friend';
    const names = isAlone ? undefined : series.origin?.names;
    // Against the computer, the score card calls the visitor “You”.
    const messages = isAlone ? { turn: msg('Your turn'), youWin: msg('You win') } : null;
    return html`<tic-tac-toe
      size=${choices.size}
      rule=${choices.rule}
      look=${lookFor(choices, preferences.look)}
      first=${guard([], () => choices.first)}
      computer=${isAlone ? 'o' : nothing}
      level=${isAlone && !strength ? opponent : nothing}
      strength=${(isAlone && strength) || nothing}
      x-name=${names?.x ?? nothing}
      o-name=${names?.o ?? nothing}
      .messages=${guard([messages?.turn], () => messages)}
      confirm="small"
      ?sound=${preferences.sound}
      ?numbers=${preferences.numbers}
      @game-change=${this.#report}
      @game-review=${({ detail }: GameReviewEvent) => send({ type: 'reviewed', mistakes: detail.mistakes })}
      @game-error=${({ detail }: GameErrorEvent) => send({ type: 'problem', error: detail.error })}
    ></tic-tac-toe>`;
  }

  protected override updated(): void {
    const { series, choices } = this;
    const { actor } = this.#tag;
    const { context } = actor.getSnapshot();
    // A change that has yet to be reported is newer than the series.
    if (this.#knownChange !== undefined && context.lastChange !== this.#knownChange) return;

    const opponent = opponentOnShow(series, choices);
    const match = matchOf(series, series.games[0], opponent);
    const setAside = series.canRestore ? matchOf(series, series.games[1], opponent) : null;
    if (keyOf(match) !== keyOf(context) || keyOf(setAside) !== keyOf(context.setAside))
      actor.send({
        type: 'load',
        match,
        setAside,
        source: this.isFromOtherTab ? 'remote' : undefined,
      });
    // The attribute would start a new game. The machine's event waits for the next one.
    if (context.setup.first !== choices.first)
      actor.send({ type: 'configure', setup: { first: choices.first } });
    this.#knownChange = actor.getSnapshot().context.lastChange;
  }

  get #tag(): TicTacToe {
    return this.querySelector('tic-tac-toe') as TicTacToe;
  }

  #report(): void {
    const { lastChange, game, undone, setAside } = this.#tag.actor.getSnapshot().context;
    if (!lastChange || this.#knownChange === undefined || lastChange === this.#knownChange) return;
    this.#knownChange = lastChange;
    const { cause, source } = lastChange;
    const change = {
      cause,
      game,
      undone,
      isByComputer: source === 'computer',
      canRestore: setAside !== null,
    };
    this.send({ type: 'gameChange', change });
    this.requestUpdate();
  }
}

/** A game as the tag holds it, beside the current score against `opponent`. */
function matchOf(series: Series, kept: KeptGame, opponent: Opponent): Match {
  const scores = scoresAgainst(series, opponent);
  const counts = scoreKey(kept) === scoreKey(opponent) && kept.scoreIndex === scores.length - 1;
  return { game: gameOf(kept), undone: kept.undone, score: scores[scores.length - 1], counts };
}

/** A load closes the modal and the review, so `counts` is compared only where Undo or Redo would use it. */
function keyOf(match: Match | null): string {
  if (!match) return '';
  const { game, undone, score, counts } = match;
  const canScore = undone.length > 0 || !game.currentPlayer;
  const { first, inARow, position, moves } = game;
  return [
    first,
    inARow,
    position,
    moves,
    undone,
    score.x,
    score.o,
    score.tie,
    canScore && counts,
  ].join(' ');
}

customElements.define('local-game', LocalGame);
