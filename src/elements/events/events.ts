import type { Mistake } from '../../game/computer/review.js';
import type { GameError } from '../../game/error.js';
import type { Game, Player } from '../../game/types.js';
import type { LocalSource, MoveSource } from '../../machine/types.js';

/** Public events reach the page even when the game is inside other shadow roots. */
abstract class PublicEvent<Detail> extends CustomEvent<Readonly<Detail>> {
  constructor(type: keyof TicTacToeEventMap, detail: Detail, cancelable = false) {
    super(type, { detail, cancelable, bubbles: true, composed: true });
  }
}

/** A person picked a free square. `preventDefault()` keeps the mark off the board. */
export class BeforeMoveEvent extends PublicEvent<{ player: Player; square: string }> {
  constructor(player: Player, square: string) {
    super('before-move', { player, square }, true);
  }
}

/** A mark was placed. Only on the live tag can its source be `remote`. */
export class PlayerMoveEvent<Source extends MoveSource = LocalSource> extends PublicEvent<{
  player: Player;
  square: string;
  source: Source;
}> {
  constructor(player: Player, square: string, source: Source) {
    super('player-move', { player, square, source });
  }
}

/** A move on either tag, whose source may be `remote`. */
export type CompletePlayerMoveEvent = PlayerMoveEvent<MoveSource>;

/** The last mark won the game. */
export class PlayerWinEvent extends PublicEvent<{ player: Player; line: readonly string[] }> {
  constructor(player: Player, line: readonly string[]) {
    super('player-win', { player, line });
  }
}

/** The last mark filled the board without a win. */
export class TieEvent extends PublicEvent<Record<string, never>> {
  constructor() {
    super('tie', {});
  }
}

/** The game changed: by a move, an undo, a redo, a reset or a load. */
export class GameChangeEvent extends PublicEvent<{ game: Game }> {
  constructor(game: Game) {
    super('game-change', { game });
  }
}

/** A setting, a position or storage was refused, or the computer failed. */
export class GameErrorEvent extends PublicEvent<{ error: GameError }> {
  constructor(error: GameError) {
    super('game-error', { error });
  }
}

/** A review has looked through the game, and is now on show. */
export class GameReviewEvent extends PublicEvent<{ mistakes: readonly Mistake[] }> {
  constructor(mistakes: readonly Mistake[]) {
    super('game-review', { mistakes });
  }
}

export interface TicTacToeEventMap extends HTMLElementEventMap {
  'before-move': BeforeMoveEvent;
  'player-move': PlayerMoveEvent;
  'player-win': PlayerWinEvent;
  tie: TieEvent;
  'game-change': GameChangeEvent;
  'game-error': GameErrorEvent;
  'game-review': GameReviewEvent;
}

/** Types a tag's events on that tag only, not on every element of the page. */
export type Listen<Tag, Events, Options> = <Type extends keyof Events>(
  type: Type,
  // As a method's, its parameter may be narrower: one listener can serve both tags.
  listener: { call(this: Tag, event: Events[Type]): unknown }['call'],
  options?: boolean | Options,
) => void;

/** A cell was clicked, tapped or chosen by key. The cell's own is not composed, so it stays in the board. */
export class CellClickEvent extends CustomEvent<{ readonly square: string }> {
  /** What pressed it: `mouse`, `touch` or `pen`, or nothing for a key or a script. */
  readonly pointer: string;

  constructor(square: string, pointer = '', composed = false) {
    super('cell-click', { detail: { square }, bubbles: true, composed });
    this.pointer = pointer;
  }
}

/** One of the modal's buttons was pressed. It is not composed, so it stays in the board. */
export class ModalEvent extends Event {
  constructor(type: 'modal-play-again' | 'modal-review' | 'modal-close') {
    super(type, { bubbles: true });
  }
}
