import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { BoardMessages } from '../elements/board/picture.js';
import type * as en from '../elements/locales/en.js';
import { format } from '../elements/locales/format.js';
import { renderCardButton } from '../elements/panel/buttons.js';
import { BOARD_PARTS } from '../elements/panel/card.styles.js';
import { renderMoveList } from '../elements/panel/move-list.js';
import { ICONS, mark } from '../elements/theme/drawings.js';
import { playerOfMove } from '../game/game.js';
import type { Game, GameRecord, Player } from '../game/index.js';
import type { Games } from './load.js';

export type ReplayMessages = Readonly<typeof en.replay>;

const TO_START = 'M7 6v12m10-12-6 6 6 6';
const TO_END = 'M17 6v12M7 6l6 6-6 6';

const nameOf = ({ names }: GameRecord, player: Player): string =>
  names[player] ?? player.toUpperCase();

export function titleOf(record: GameRecord, messages: ReplayMessages): string {
  return format(messages.against, { x: nameOf(record, 'x'), o: nameOf(record, 'o') });
}

function resultOf(record: GameRecord, messages: ReplayMessages): string {
  const { result } = record;
  if (!result) return '';
  return result === 'tie' ? messages.tie : format(messages.win, { name: nameOf(record, result) });
}

/** What a screen reader is told when `move` moves are on show. */
export function speechOf(record: GameRecord, move: number, messages: ReplayMessages): string {
  const { game } = record;
  if (move === 0) return messages.start;
  const played = format(messages.played, {
    name: nameOf(record, playerOfMove(game, move - 1)),
    square: game.moves[move - 1],
  });
  const place = format(messages.position, { move, count: game.moves.length });
  return `${played} ${place}. ${move === game.moves.length ? resultOf(record, messages) : ''}`.trim();
}

export function renderPicker(
  games: Games,
  index: number,
  messages: ReplayMessages,
  pick: (index: number) => void,
): TemplateResult {
  // There may be thousands, so they are not drawn again at each move.
  const options = guard([games, messages], () =>
    games.map(
      (one, at) =>
        html`<option
          ?selected=${at === index}
          .textContent=${`${at + 1}. ${'game' in one ? titleOf(one, messages) : messages.unreadable}`}
        ></option>`,
    ),
  );
  return html`<select
    part="games"
    aria-label=${messages.game}
    .selectedIndex=${index}
    @change=${({ target }: Event) => pick((target as HTMLSelectElement).selectedIndex)}
  >
    ${options}
  </select>`;
}

interface ReplayView {
  readonly record: GameRecord;
  /** The game as far as it is on show. */
  readonly game: Game;
  readonly isPlaying: boolean;
  readonly messages: ReplayMessages;
  readonly boardMessages: BoardMessages;
  readonly go: (move: number) => void;
  readonly toggle: () => void;
}

export function renderGame({
  record,
  game,
  isPlaying,
  messages,
  boardMessages,
  go,
  toggle,
}: ReplayView): TemplateResult {
  const move = game.moves.length;
  const { length } = record.game.moves;
  const step = (
    part: 'first' | 'previous' | 'next' | 'last',
    path: string,
    to: number,
  ): TemplateResult =>
    renderCardButton(
      {
        part,
        path,
        label: messages[part],
        isBrief: true,
        isEnabled: to !== move && to >= 0 && to <= length,
      },
      () => go(to),
    );
  const path = isPlaying ? ICONS.pause : ICONS.play;
  const label = isPlaying ? messages.pause : messages.play;
  const moveList = renderMoveList({
    game: record.game,
    label: messages.moves,
    current: move - 1,
    onPick: (index) => go(index + 1),
  });
  return html`
    <header>
      <p part="names">
        ${(['x', 'o'] as const).map((player) => html`<span>${mark(player)}<bdi .textContent=${nameOf(record, player)}></bdi></span> `)}
      </p>
      <p part="result" .textContent=${resultOf(record, messages)}></p>
    </header>
    <tic-tac-toe-board
      exportparts=${BOARD_PARTS}
      coordinates
      .position=${game.board}
      .last=${game.moves.at(-1)}
      .line=${game.line}
      .messages=${boardMessages}
    ></tic-tac-toe-board>
    <div part="controls">
      ${step('first', TO_START, 0)} ${step('previous', ICONS.previous, move - 1)}
      ${renderCardButton({ part: 'play', path, label, isBrief: true, isEnabled: length > 0 }, toggle)}
      ${step('next', ICONS.next, move + 1)} ${step('last', TO_END, length)}
    </div>
    ${length > 0 ? moveList : nothing}
  `;
}
