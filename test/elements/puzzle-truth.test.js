// Whatever is called and whenever, the puzzle says only what the reference solver agrees with.
import { expect, fixtureSync } from '@open-wc/testing';
import { createGame, play } from 'tic-tac-toe-element/game';
import 'tic-tac-toe-element/puzzle';
import { createSolver, emptySquares, randomMove, seeded } from '../support/reference.js';

const solve = createSolver({ columns: 3, rows: 3, inARow: 3 });

/** How many more moves of its own `solver` needs, whoever is on move, or `Infinity`. */
function movesToWin(moves, solver) {
  const game = createGame({ moves });
  const value = solve(game);
  const hasMoved = (moves.length % 2 === 1) === (solver === 'x');
  if (value === 0 || value > 0 !== hasMoved) return Infinity;
  return Math.ceil((50 - Math.abs(value) - moves.length - Number(hasMoved)) / 2 - 0.25);
}

const textOf = (tag, name) => tag.shadowRoot?.querySelector(`[part=${name}]`)?.textContent.trim();
const PAUSES = [() => undefined, (tag) => tag.updateComplete, (tag) => tag.settled];

describe('<tic-tac-toe-puzzle>, called at any moment', () => {
  it('says solved, wrong or no solution only when that is so', async () => {
    const seen = new Set();
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      let start = createGame();
      for (let count = 1 + random(4); count > 0; count--)
        start = play(start, randomMove(start, random));
      const solver = start.currentPlayer;
      const shortest = movesToWin(start.moves, solver);
      const winIn = random(2) ? null : 1 + random(4);
      const limit = winIn ?? shortest;
      const isSolvable = shortest <= Math.min(limit, 9);
      const calls = [`${start.moves} win-in ${winIn}:`];
      const isInTime = (moves) =>
        Math.ceil((moves.length - start.moves.length) / 2) + movesToWin(moves, solver) <= limit;

      const page = fixtureSync('<div><tic-tac-toe-puzzle delay="0"></tic-tac-toe-puzzle></div>');
      const tag = Object.assign(page.firstChild, { moves: start.moves, winIn });
      const claims = [];
      const claim = (name, isTrue) => {
        seen.add(name);
        if (!isTrue) claims.push(name);
      };
      const hasWon = (moves) => createGame({ moves }).winner === solver && isInTime(moves);
      tag.addEventListener('puzzle-solved', ({ detail }) => claim('solved', hasWon(detail.moves)));
      tag.addEventListener('puzzle-failed', ({ detail }) => {
        const own = detail.moves.length - ((detail.moves.length - start.moves.length + 1) % 2);
        claim('wrong', isSolvable && !isInTime(detail.moves.slice(0, own)));
      });
      tag.addEventListener('game-error', () => claim('no solution', !isSolvable));

      for (let step = 0; step < 10; step++) {
        const { game } = tag;
        const name = ['play', 'play', 'play', 'retry', 'reveal', 'hint', 'delay', 'move'][
          random(8)
        ];
        const free = emptySquares(game);
        const good = free.filter((at) => game.currentPlayer && isInTime([...game.moves, at]));
        const squares = good.length > 0 && random(3) > 0 ? good : free;
        const square = squares[random(squares.length || 1)];
        calls.push(name === 'play' ? square : name);
        try {
          if (name === 'delay') tag.delay = tag.delay === 0 ? '0' : 0;
          else if (name === 'move') page.append(tag);
          else if (name === 'hint')
            tag.hint().then(
              (hint) => claim('hint', good.includes(hint)),
              () => undefined,
            );
          else tag[name](square);
        } catch (error) {
          expect(error.name).to.equal('GameError');
        }
        if (name === 'delay') expect(tag.game, calls.join(' ')).to.equal(game);
        await PAUSES[random(3)](tag);
        if (tag.state === 'solved') claim('state', hasWon(tag.game.moves));
      }

      await tag.settled;
      if (textOf(tag, 'status')?.includes('how to win')) claim('shown', hasWon(tag.game.moves));
      expect([claims, textOf(tag, 'task'), Boolean(textOf(tag, 'error'))], calls.join(' ')).to.eql([
        [],
        isSolvable ? `${solver.toUpperCase()} to play and win in ${limit}` : undefined,
        !isSolvable,
      ]);
      page.remove();
    }
    expect([...seen]).to.have.members(['solved', 'wrong', 'no solution', 'hint', 'state', 'shown']);
  }).timeout(60_000);
});
