export const TEXTS = {
  reviewing: 'Looking through the game…',
  moves: 'Moves',
  previous: 'Back',
  next: 'Next',
  tryAgain: 'Try again from here',
  mistakeSquare: '{label}, mistake',
  betterSquare: '{label}, better move',
  missedWin: '{square} missed a win.',
  allowedWin: '{square} let {name} win at once.',
  allowedFork: '{square} let {name} make two threats at once.',
  allowedAttack: '{square} let {name} force a win.',
  wouldWin: '{better} would have won.',
  wouldTie: '{better} would have held the tie.',
  wouldResist: '{better} was safer.',
  winningLine: 'The way to win: {line}.',
  noMistakes: 'Nobody made a mistake.',
  noneFound: 'No mistake was found.',
  showWin: 'Show the win',
  pause: 'Pause',
  lostFrom: 'From {square} on, {name} could no longer save the game.',
};

declare module '../../locales/messages.js' {
  interface AllMessages extends Readonly<typeof TEXTS> {}
}
