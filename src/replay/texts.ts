export const TEXTS = {
  win: '{name} wins',
  tie: 'It’s a tie',
  played: '{name} played {square}.',
  moves: 'Moves',
  first: 'To the start',
  previous: 'Back',
  next: 'Next',
  last: 'To the end',
  play: 'Play',
  pause: 'Pause',
  against: '{x} against {o}',
  start: 'The starting position',
  position: 'Move {move} of {count}',
  loading: 'Loading…',
  unreadable: 'This game cannot be shown.',
  game: 'Game',
};

export type ReplayMessages = Readonly<typeof TEXTS>;
