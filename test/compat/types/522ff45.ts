// A program written against 522ff45. It has to go on compiling, so it is never edited.
import { TicTacToe, type Foul, type Player, type Rule } from 'tic-tac-toe-element';
import {
  createGame,
  forbidden,
  readRecords,
  type Game,
  type GameRecord,
} from 'tic-tac-toe-element/game';
import { TicTacToeLive } from 'tic-tac-toe-element/live';
import { ticTacToeMachine, UseMachine } from 'tic-tac-toe-element/machine';

export const rules: Record<Rule, number> = { free: 0, exact: 0, caro: 0, renju: 0 };
export const fouls: Record<string, Foul> = forbidden(createGame({ size: 15, rule: 'renju' }));
export const records: GameRecord[] = readRecords('b2').filter((one) => 'game' in one);
export const next: Parameters<TicTacToeLive['reset']>[0] = { size: 15, rule: 'caro' };

export class Local extends TicTacToe {
  other = new UseMachine(this, {
    machine: ticTacToeMachine,
    needsPage: ({ context }) => !context.hint,
  });

  override reset(options?: { score?: boolean }): void {
    this.noUndo = this.other.snapshot.matches({ playing: 'xTurn' });
    super.reset(options);
  }
}

export class Live extends TicTacToeLive {
  override reset(board?: { size?: number | string | null }): Promise<Game> {
    return super.reset(board);
  }

  override sit(side?: Player): Promise<Game> {
    return super.sit(side);
  }
}
