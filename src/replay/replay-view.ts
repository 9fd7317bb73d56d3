import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { BoardMessages } from 'tic-tac-toe-element/board';
import type { Game, GameRecord, Player } from 'tic-tac-toe-element/game';
import { BOARD_PARTS, button, format, ICONS, mark } from 'tic-tac-toe-element/kit';
import type { Games } from './load.js';
import type { ReplayMessages } from './texts.js';

const TO_START = 'M7 6v12m10-12-6 6 6 6';
const TO_END = 'M17 6v12M7 6l6 6-6 6';

const nameOf = ({ names }: GameRecord, player: Player): string =>
  names[player] ?? player.toUpperCase();
const playerOf = ({ first }: Game, index: number): Player =>
  (index % 2 === 0) === (first === 'x') ? 'x' : 'o';

export function titleOf(record: GameRecord, texts: ReplayMessages): string {
  return format(texts.against, { x: nameOf(record, 'x'), o: nameOf(record, 'o') });
}

function resultOf(record: GameRecord, texts: ReplayMessages): string {
  const { result } = record;
  return !result
    ? ''
    : result === 'tie'
      ? texts.tie
      : format(texts.win, { name: nameOf(record, result) });
}

/** What a screen reader is told when `move` moves are on show. */
export function speechOf(record: GameRecord, move: number, texts: ReplayMessages): string {
  const { game } = record;
  if (move === 0) return texts.start;
  const played = format(texts.played, {
    name: nameOf(record, playerOf(game, move - 1)),
    square: game.moves[move - 1],
  });
  const place = format(texts.position, { move, count: game.moves.length });
  return `${played} ${place}. ${move === game.moves.length ? resultOf(record, texts) : ''}`.trim();
}

export function picker(
  games: Games,
  index: number,
  texts: ReplayMessages,
  pick: (index: number) => void,
): TemplateResult {
  // There may be thousands, so they are not drawn again at each move.
  const options = guard([games, texts], () =>
    games.map(
      (one, at) =>
        html`<option
          ?selected=${at === index}
          .textContent=${`${at + 1}. ${'game' in one ? titleOf(one, texts) : texts.unreadable}`}
        ></option>`,
    ),
  );
  return html`<select
    part="games"
    aria-label=${texts.game}
    .selectedIndex=${index}
    @change=${({ target }: Event) => pick((target as HTMLSelectElement).selectedIndex)}
  >
    ${options}
  </select>`;
}

interface Shown {
  readonly record: GameRecord;
  /** The game as far as it is on show. */
  readonly game: Game;
  readonly isPlaying: boolean;
  readonly texts: ReplayMessages;
  readonly board: BoardMessages;
  readonly go: (move: number) => void;
  readonly toggle: () => void;
}

export function gameView({
  record,
  game,
  isPlaying,
  texts,
  board,
  go,
  toggle,
}: Shown): TemplateResult {
  const [move, { length }] = [game.moves.length, record.game.moves];
  const step = (
    part: 'first' | 'previous' | 'next' | 'last',
    path: string,
    to: number,
  ): TemplateResult =>
    button(
      {
        part,
        path,
        label: texts[part],
        isBrief: true,
        isEnabled: to !== move && to >= 0 && to <= length,
      },
      () => go(to),
    );
  const [path, label] = isPlaying ? [ICONS.pause, texts.pause] : [ICONS.play, texts.play];
  return html`
    <header>
      <p part="names">
        ${(['x', 'o'] as const).map((player) => html`<span>${mark(player)}<bdi .textContent=${nameOf(record, player)}></bdi></span> `)}
      </p>
      <p part="result" .textContent=${resultOf(record, texts)}></p>
    </header>
    <tic-tac-toe-board
      exportparts=${BOARD_PARTS}
      coordinates
      .position=${game.board}
      .last=${game.moves.at(-1)}
      .line=${game.line}
      .messages=${board}
    ></tic-tac-toe-board>
    <div part="controls">
      ${step('first', TO_START, 0)} ${step('previous', ICONS.previous, move - 1)}
      ${button({ part: 'play', path, label, isBrief: true, isEnabled: length > 0 }, toggle)}
      ${step('next', ICONS.next, move + 1)} ${step('last', TO_END, length)}
    </div>
    ${length > 0 ? moveList(record.game, move, texts, go) : nothing}
  `;
}

/** It is one tab stop. */
function moveList(
  game: Game,
  move: number,
  texts: ReplayMessages,
  go: Shown['go'],
): TemplateResult {
  const entries = game.moves.map(
    (square, at) =>
      html`<li>
        <button
          type="button"
          part="move"
          class=${playerOf(game, at)}
          tabindex=${at + 1 === Math.max(1, move) ? 0 : -1}
          aria-current=${at + 1 === move ? 'step' : nothing}
          @click=${() => go(at + 1)}
        >
          <small .textContent=${at + 1}></small> <span .textContent=${square}></span>
        </button>
      </li>`,
  );
  return html`<ol part="moves" aria-label=${texts.moves}>
    ${entries}
  </ol>`;
}
