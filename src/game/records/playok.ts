// PlayOK's moves are the turns of two seats, and some turns put no stone on the board.

export interface Turns {
  readonly squares: string[];
  /** Whether the second seat has Black, though the headers call it White. */
  readonly isSwapped: boolean;
  readonly isRenju: boolean;
}

const SQUARE = /^[a-z]\d{1,2}$/;
const COLOUR = /^(black|white)$/;
/** Three stones come before the choice of colours. */
const FIRST_CHOICE = 3;

/**
 * The seats take turns. `black` or `white` is the colour that a seat chooses, and `--` a turn that it
 * lets pass. It gives nothing for text that has neither, or has anything else.
 */
export function readTurns(text: string): Turns | undefined {
  const turns: string[] =
    text
      .toLowerCase()
      .replace(/\b\d+\.|\s(1-0|0-1|1\/2-1\/2|\*)\s*$/g, ' ')
      .match(/\S+/g) ?? [];
  const [squares, choices] = [SQUARE, COLOUR].map((kind) =>
    turns.filter((turn) => kind.test(turn)),
  );
  const choice = turns.indexOf(choices[0]);
  const passes = turns.filter((turn) => turn === '--').length;
  if (squares.length + choices.length + passes < turns.length || choices.length > 1)
    return undefined;
  if (choice < 0 ? !/\b1\./.test(text) || turns[1] !== '--' : choice < FIRST_CHOICE)
    return undefined;

  // In renju one seat puts down the first three stones. Black offers two fifth moves, and White names one again.
  const isRenju = turns[1] === '--';
  if (isRenju && (squares.length <= 6 || squares.slice(4, 6).includes(squares[6])))
    squares.splice(4, 2);
  return {
    squares,
    isRenju,
    isSwapped: choice >= 0 && (choice % 2 === 1) === (choices[0] === 'black'),
  };
}
