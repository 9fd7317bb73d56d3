import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { directionOf } from '../elements/locales/direction.js';
import type * as en from '../elements/locales/en.js';
import { format } from '../elements/locales/format.js';
import { renderCardButton } from '../elements/panel/buttons.js';
import { BOARD_PARTS } from '../elements/panel/card.styles.js';
import { blackIn } from '../elements/panel/card-look.js';
import { renderMoveList } from '../elements/panel/move-list.js';
import { readCrop, writeCrop } from '../elements/picture/crop.js';
import { sideNames, type Look } from '../elements/picture/look.js';
import type { BoardMessages } from '../elements/picture/picture.js';
import { ICONS, mark } from '../elements/theme/drawings.js';
import { playerOfMove } from '../game/game.js';
import type { Game, GameRecord, Player } from '../game/index.js';
import { pointsOf } from '../game/set-up.js';
import { textOf } from '../game/text.js';
import type { Games } from '../elements/record/load-record.js';

type AllMessages = Readonly<typeof en.replay>;

export type ReplayMessages = Omit<AllMessages, 'black' | 'white'> & Partial<AllMessages>;

/** What decides how the players are named. */
export interface Naming {
  readonly messages: AllMessages;
  readonly look: Look | null | undefined;
}

const TO_START = 'M7 6v12m10-12-6 6 6 6';
const TO_END = 'M17 6v12M7 6l6 6-6 6';

const nameOf = ({ game, names }: GameRecord, player: Player, { messages, look }: Naming): string =>
  names[player] ?? sideNames(blackIn(game, look), messages)[player];

export function titleOf(record: GameRecord, naming: Naming): string {
  const x = nameOf(record, 'x', naming);
  const o = nameOf(record, 'o', naming);
  return format(naming.messages.against, { x, o });
}

function resultOf(record: GameRecord, naming: Naming): string {
  const { result } = record;
  const { tie, win } = naming.messages;
  if (!result) return '';
  return result === 'tie' ? tie : format(win, { name: nameOf(record, result, naming) });
}

/** `auto` is for the whole record, so that the board holds still. The board reads any other value. */
function cropFor({ game }: GameRecord, crop: ReplayView['crop']): ReplayView['crop'] {
  if (textOf(crop) !== 'auto') return crop;
  return writeCrop(game, readCrop(crop, game, pointsOf(game.board)));
}

/** What a screen reader is told when `move` moves are on show. */
export function speechOf(record: GameRecord, move: number, naming: Naming): string {
  const { messages } = naming;
  const { game } = record;
  if (move === 0) return messages.start;
  const played = format(messages.played, {
    name: nameOf(record, playerOfMove(game, move - 1), naming),
    square: game.moves[move - 1],
  });
  const place = format(messages.position, { move, count: game.moves.length });
  return `${played} ${place}. ${move === game.moves.length ? resultOf(record, naming) : ''}`.trim();
}

export function renderPicker(
  games: Games,
  index: number,
  naming: Naming,
  pick: (index: number) => void,
): TemplateResult {
  const { messages, look } = naming;
  // There may be thousands, so they are not drawn again at each move.
  const options = guard([games, messages, look], () =>
    games.map(
      (one, at) =>
        html`<option
          ?selected=${at === index}
          .textContent=${`${at + 1}. ${'game' in one ? titleOf(one, naming) : messages.unreadable}`}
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
  readonly naming: Naming;
  readonly crop: string | null | undefined;
  readonly hasNumbers: boolean;
  readonly boardMessages: BoardMessages;
  readonly go: (move: number) => void;
  readonly toggle: () => void;
}

export function renderGame({
  record,
  game,
  isPlaying,
  naming,
  crop,
  hasNumbers,
  boardMessages,
  go,
  toggle,
}: ReplayView): TemplateResult {
  const { messages, look } = naming;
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
  const result = resultOf(record, naming);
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
        ${(['x', 'o'] as const).map((player) => html`<span>${mark(player)}<bdi .textContent=${nameOf(record, player, naming)}></bdi></span> `)}
      </p>
      <p part="result" dir=${directionOf(result, messages)} .textContent=${result}></p>
    </header>
    <tic-tac-toe-board
      exportparts=${BOARD_PARTS}
      coordinates
      crop=${cropFor(record, crop) || nothing}
      .look=${look}
      .blackSide=${blackIn(game, look) ?? 'x'}
      .size=${`${game.columns}x${game.rows}`}
      .position=${game.position}
      .first=${game.first}
      .moves=${game.moves}
      .numbers=${hasNumbers}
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
