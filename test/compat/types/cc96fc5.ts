// A program written against cc96fc5. It has to go on compiling, so it is never edited.
import { TicTacToe, type Messages, type PlayerMoveEvent } from 'tic-tac-toe-element';
import { createGame } from 'tic-tac-toe-element/game';
import { ticTacToeMachine, type Setup, type TicTacToeContext } from 'tic-tac-toe-element/machine';
import { createActor } from 'xstate';

const messages: Messages = {
  ...{ turn: '', thinking: '', win: '', tie: '', goal: '', computer: '', ties: '', newGame: '' },
  ...{ undo: '', redo: '', hint: '', playAgain: '', close: '', gameOver: '', board: '' },
  ...{ emptySquare: '', markedSquare: '', winningSquare: '', played: '' },
};
const board = document.createElement('tic-tac-toe');
board.messages = messages;
document.createElement('tic-tac-toe-modal').messages = messages;

const setup: Setup = { first: 'x', computer: null, level: 'easy', delay: 0, seed: null };
const score = { x: 0, o: 0, tie: 0 };
const context: TicTacToeContext = { game: createGame(), undone: [], score, counts: false, setup };
const snapshot = ticTacToeMachine.resolveState({ value: { playing: 'xTurn' }, context });
const actor = createActor(ticTacToeMachine, { snapshot });
export const read: TicTacToeContext = actor.getSnapshot().context;

function describe(source: 'person' | 'script' | 'computer'): number {
  switch (source) {
    case 'person':
      return 0;
    case 'script':
      return 1;
    case 'computer':
      return 2;
  }
}
board.addEventListener('player-move', ({ detail }) => describe(detail.source));
export const onMove = (event: PlayerMoveEvent): number => describe(event.detail.source);
actor.on('moved', ({ source }) => describe(source));

export class Counted extends TicTacToe {
  override reset(options?: { score?: boolean }): void {
    super.reset(options);
  }
}
