import assert from 'node:assert/strict';
import { createGame, play } from 'tic-tac-toe-element/game';
import { emptySquares } from './reference.js';

/** Checks all that has to be true of any review, and returns the number of its findings. */
export function assertSoundFindings(game, findings) {
  const blamed = findings.map(({ move }) => move);
  assert.deepEqual(
    blamed,
    [...new Set(blamed)].sort((a, b) => a - b),
  );
  for (const { move, kind, better, line, ...rest } of findings) {
    const where = `${game.moves.join(' ')}, at ${move}`;
    const start = createGame({ ...game, moves: game.moves.slice(0, move) });
    const mover = start.currentPlayer;
    const played = play(start, game.moves[move]);
    const instead = play(start, better);
    assert.deepEqual(rest, {});
    assert.notEqual(better, game.moves[move], where);
    assert.notEqual(played.winner, mover, where);

    const end = line.reduce(play, kind === 'missed-win' ? start : played);
    assert.deepEqual([end.status, end.winner === mover], ['won', kind === 'missed-win'], where);
    if (kind === 'missed-win') assert.equal(line[0], better, where);

    const replies = instead.currentPlayer
      ? emptySquares(instead).map((at) => play(instead, at))
      : [instead];
    assert.ok(
      replies.every(({ winner }) => !winner || winner === mover),
      `${better} loses: ${where}`,
    );
  }
  return findings.length;
}
