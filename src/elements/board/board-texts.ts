/** What a screen reader calls the board and its squares. A word in braces stands for a value. */
export const BOARD_TEXTS = {
  board: 'Tic-tac-toe, {columns} by {rows}',
  emptySquare: '{square}, empty',
  markedSquare: '{square}, {mark}',
  winningSquare: '{square}, {mark}, winning line',
  lastSquare: '{label}, last move',
  numberedSquare: '{label}, move {number}',
};

export type BoardTexts = Readonly<typeof BOARD_TEXTS>;
