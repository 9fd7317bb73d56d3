import { html, nothing, type TemplateResult } from 'lit';
import type { CellDecoration } from '../elements/board/board.js';
import type { CellClickEvent } from '../elements/events/events.js';
import { forbiddenDecorations } from '../elements/features/fouls/foul-controller.js';
import { directionOf } from '../elements/locales/direction.js';
import { renderCardButton } from '../elements/panel/buttons.js';
import { blackIn } from '../elements/panel/card-look.js';
import { BOARD_PARTS } from '../elements/panel/card.styles.js';
import { liveRegion } from '../elements/panel/live-region.js';
import type { Names } from '../elements/panel/view.js';
import type { Look } from '../elements/picture/look.js';
import type { BoardMessages } from '../elements/picture/picture.js';
import { ICONS, mark } from '../elements/theme/drawings.js';
import type { Player } from '../game/index.js';
import { movesIn } from './context.js';
import { cropFor } from './puzzle-crop.js';
import { outcomeOf, type PuzzleSnapshot } from './puzzle-machine.js';
import { statusOf, taskOf, type AllPuzzleMessages } from './sentences.js';

const PARTS = `${BOARD_PARTS}, cell-hinted, cell-preview, cell-forbidden`;

/** The answer to a press that placed no mark: why it was refused, or that it has to be made again. */
export interface PressNote {
  readonly text: string;
  readonly previewedSquare?: string;
}

export interface PuzzleView {
  readonly snapshot: PuzzleSnapshot;
  readonly state: string;
  readonly language: string;
  readonly messages: AllPuzzleMessages;
  readonly boardMessages: BoardMessages;
  readonly names: Names;
  readonly look: Look | null | undefined;
  readonly crop: string | null | undefined;
  readonly hasHint: boolean;
  readonly note: PressNote | undefined;
  readonly onCellClick: (event: CellClickEvent) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
  readonly retry: () => void;
  readonly hint: () => void;
  readonly reveal: () => void;
}

export function renderPuzzle(view: PuzzleView): TemplateResult {
  const { snapshot, language, messages, names, note, look, crop } = view;
  const { context } = snapshot;
  const { game, start, remark } = context;
  const moves = movesIn(context);
  const black = blackIn(start, look);
  const task = taskOf(snapshot, names, messages);
  const status = note?.text ?? statusOf(snapshot, names, messages);
  const isReplying = snapshot.hasTag('replying');
  const isSpoken = !isReplying && Boolean(note ?? remark ?? moves.length);
  const wrong = outcomeOf(snapshot) === 'failed' && moves[2 * Math.ceil(moves.length / 2) - 2];
  return html`<div class="frame" data-black=${black ?? nothing}>
    <div
      class="card"
      lang=${language}
      role="group"
      aria-label=${task}
      data-state=${view.state}
      @keydown=${view.onKeyDown}
    >
      <p part="task" dir=${directionOf(task, messages)}>
        ${mark(start.currentPlayer as Player)}<span .textContent=${task}></span>
      </p>
      <p part="status" dir=${directionOf(status, messages)} .textContent=${status}></p>
      <div class="board">
        <tic-tac-toe-board
          exportparts=${PARTS}
          interactive
          coordinates
          crop=${crop ? cropFor(context, crop) : nothing}
          .look=${look}
          .blackSide=${black ?? 'x'}
          .decorations=${decorationsOf(view)}
          .position=${game.board}
          .last=${game.moves.at(-1)}
          .line=${game.line}
          .highlights=${wrong ? `${wrong}:#e08600` : null}
          .messages=${view.boardMessages}
          @cell-click=${view.onCellClick}
        ></tic-tac-toe-board>
        ${isReplying ? html`<div class="shield"></div>` : nothing}
      </div>
      ${renderControls(view)} ${liveRegion(isSpoken ? status : '')}
    </div>
  </div>`;
}

function decorationsOf({ snapshot, messages, note }: PuzzleView): CellDecoration[] {
  const { game, remark } = snapshot.context;
  const decorations = forbiddenDecorations(game, messages);
  if (remark?.kind === 'hint')
    decorations.push({ square: remark.square, part: 'hinted', label: messages.hintedSquare });
  if (note?.previewedSquare)
    decorations.push({ square: note.previewedSquare, part: 'preview', ghost: game.currentPlayer });
  return decorations;
}

function renderControls(view: PuzzleView): TemplateResult {
  const { snapshot, messages } = view;
  const retry = {
    part: 'retry',
    path: ICONS.undo,
    label: outcomeOf(snapshot) === 'failed' ? messages.retry : messages.startOver,
    isEnabled: movesIn(snapshot.context).length > 0,
  };
  const hint = {
    part: 'hint',
    path: ICONS.hint,
    label: messages.hint,
    isEnabled: snapshot.hasTag('solversTurn'),
  };
  const reveal = {
    part: 'reveal',
    path: ICONS.play,
    label: messages.reveal,
    isEnabled: snapshot.can({ type: 'reveal' }),
  };
  return html`<div part="controls">
    ${renderCardButton(retry, view.retry)}
    ${view.hasHint ? renderCardButton(hint, view.hint) : nothing}
    ${renderCardButton(reveal, view.reveal)}
  </div>`;
}
