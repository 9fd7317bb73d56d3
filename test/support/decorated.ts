// The test runner compiles this with standard decorators, and with experimental ones.
import { property } from 'lit/decorators.js';
import { TicTacToe } from 'tic-tac-toe-element';

export class Decorated extends TicTacToe {
  @property({ type: Number }) accessor size = 15;
  @property() accessor computer = 'o';
}
