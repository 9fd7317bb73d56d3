// A random walk of two friends over the demo, each in a browser of their own. A bare socket watches
// their room, and after each step both pages and their storage have to agree with what it sees.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { createGame } from 'tic-tac-toe-element/game';
import { call, newBrowser, playOut, restart } from './demo-online.js';
import { prepareWalk } from './demo-walk.js';
import { connectTo, until } from './live.js';

const OTHER = { x: 'o', o: 'x' };
const NAMES = { x: 'Red', o: 'Blue' };

/** A step is taken by the walker. `friend` makes the other player the walker, and `mover` whoever is on move. */
export const ONLINE_RUNS = [
  ...['friend', 'undo', 'offerDraw', 'reset', 'accept', 'decline', 'resign', 'abort'],
  ...['size', 'clock', 'computer', 'past', 'return', 'reload', 'restart', 'online'],
  'mover move',
  'mover move mover move',
  'mover move computer friend move',
  'mover move past friend undo',
  'computer friend offerDraw friend accept',
  'computer friend resign friend reload',
  'finish restart friend reset friend accept',
  'finish undo friend accept finish',
  'finish undo restart friend accept finish',
  'size friend accept',
  'clock friend accept mover move mover move',
  'reset friend accept',
  'computer online computer online',
  'newBrowser',
  'outOfTime',
  'organiser',
  'finish organiser',
].map((run) => run.split(' '));

/** Runs in the page. */
async function screenOf(room) {
  const text = (element) => element?.textContent.trim() ?? null;
  const board = document.querySelector('#table tic-tac-toe-live');
  const rows = JSON.parse(localStorage['tic-tac-toe-demo:rooms']).rooms;
  const row = rows.find((one) => one.room === room);
  return {
    board:
      board?.room === room && board.connection === 'online'
        ? { side: board.side, moves: board.game.moves, ending: board.ending, name: board.name }
        : null,
    waiting: text(document.querySelector('#waiting')),
    score: row?.score,
    otherRooms: rows.filter((one) => one !== row).map(({ size }) => size),
    past: (await window.walk.past())
      .filter(({ opponent }) => opponent === 'online')
      .map(({ options, result, ending }) => [options.moves.join(' '), result, ending].join())
      .reverse(),
  };
}

/** How the room's game stands, worked out from its moves and from what the server says beside them. */
function gameIn(room) {
  const { size, inARow, first, moves, result } = room;
  const game = createGame({ size, inARow, first, moves });
  if (result) return { result: result.winner ?? 'tie', ending: result.ending };
  if (game.winner) return { result: game.winner, shown: 'line' };
  return game.currentPlayer ? { turn: game.currentPlayer } : { result: 'tie', shown: 'full' };
}

export class OnlineWalk {
  /** The games that were finished, in order. */
  finished = [];
  #walker = 'x';
  #players = {};
  #url;
  #link;
  #name;
  #watcher;
  #organiser;

  /** There is an `organiser` if the room was set up as a table. */
  static async start(url, { x, o, link, organiser }) {
    const walk = new OnlineWalk();
    walk.#organiser = organiser;
    [walk.#url, walk.#link, [, walk.#name]] = [url, link, /room=(\w+)/.exec(link)];
    for (const [side, page] of Object.entries({ x, o })) {
      await page.bringToFront();
      await page.type('#name', `${NAMES[side]}\n`);
      walk.#players[side] = { page, isInRoom: true, firstGame: 0, seen: 0, waits: new Set() };
    }
    walk.#watcher = await connectTo(url, { auth: { protocol: 4 } });
    await walk.#watcher.join(walk.#name, { watch: true });
    return walk;
  }

  get problems() {
    return Object.values(this.#players).flatMap(({ page }) => page.problems);
  }

  close() {
    this.#watcher.socket.close();
  }

  async take(step, number, where) {
    const player = this.#players[this.#walker];
    const { page } = player;
    const { turn } = gameIn(this.#watcher.room);
    const press = (selector) =>
      page.evaluate((selector, number) => window.walk.press(selector, number), selector, number);
    await page.bringToFront();

    if (step === 'friend') this.#walker = OTHER[this.#walker];
    else if (step === 'mover') this.#walker = turn ?? this.#walker;
    else if (step === 'finish') {
      for (let count = 0; count < 16 && gameIn(this.#watcher.room).turn; count++)
        for (const part of ['mover', 'move']) await this.take(part, number + 7 * count, where);
    } else if (step === 'reload') await page.reload();
    else if (step === 'restart') {
      player.page = await restart(page, this.#url, prepareWalk);
      player.isInRoom = false;
    } else if (step === 'past' || step === 'computer') {
      await press(step === 'past' ? '#past' : '[name=opponent][value=computer]');
      player.isInRoom = false;
    } else if (step === 'online') await this.#pressOnline(player, press);
    else if (step === 'outOfTime') await this.#runOutOfTime(where);
    else if (step === 'organiser') await this.#bringOrganiserBack(number);
    else if (step === 'newBrowser') await this.#moveSeat(player, where);
    else {
      await this.#enter(player, where);
      if (step === 'size') await press('[name=size]:is([value="3"], [value="4"])');
      else if (step === 'clock') await press('#clocks :is([value=""], [value="10"])');
      else if (step !== 'return') await page.$eval('#table tic-tac-toe-live', act, step, number);
      await page.$eval('#table tic-tac-toe-live', async (board) => {
        await new Promise((resolve) => setTimeout(resolve));
        await board.settled;
      });
    }
    await this.#check(where);
  }

  /** Goes back to the room by a link of the page's own. Past games may have none, so that is left first. */
  async #enter(player, where) {
    if (player.isInRoom) return;
    await player.page.bringToFront();
    await player.page.waitForFunction(
      (name) => {
        const isThere = document.querySelector('#table tic-tac-toe-live')?.room === name;
        return isThere || void window.walk.press(`a[href*="${name}"], #leave-past`, 0);
      },
      { polling: 20 },
      this.#name,
    );
    player.isInRoom = true;
    await this.#check(where);
  }

  /** Someone online opens a room in which to wait, and then the same one again for that board. */
  async #pressOnline(player, press) {
    const { page, waits } = player;
    if (player.isInRoom || !(await page.$('[name=opponent][value=online]:not(:checked)'))) return;
    waits.add(await page.$eval('[name=size]:checked', ({ value }) => value));
    await press('[name=opponent][value=online]');
    await until(page, 'status === "Waiting for your friend"');
  }

  async #bringOrganiserBack(number) {
    if (!this.#organiser) return;
    if (number % 2) await this.#organiser.reload();
    else this.#organiser = await restart(this.#organiser, this.#link);
    await until(this.#organiser, 'board.connection === "online" && board.className === "host"');
  }

  /** Nothing is checked while the short clock runs, since the room would change during the check. */
  async #runOutOfTime(where) {
    const { x, o } = this.#players;
    const agreeOn = async (clock) => {
      for (const player of [x, o]) await this.#enter(player, where);
      await call(x.page, 'reset', { clock });
      await this.#check(where);
      if (this.#watcher.room.offer) await call(o.page, 'accept');
      await this.#check(where);
    };
    await agreeOn('0.05');
    const [loser, winner] = this.#watcher.room.first === 'x' ? [x, o] : [o, x];
    await playOut([loser.page, winner.page], 'a1 b2');
    await loser.page.evaluate(() => window.walk.press('[name=opponent][value=computer]', 0));
    loser.isInRoom = false;
    await until(winner.page, 'board.ending === "time"');
    await this.#check(where);
    await agreeOn(null);
  }

  async #moveSeat(player, where) {
    const side = this.#walker;
    const friend = this.#players[OTHER[side]];
    for (const one of [friend, player]) await this.#enter(one, where);
    const old = player.page;
    const page = await newBrowser(this.#link, prepareWalk);
    await page.waitForSelector('#move-seat');
    await old.evaluate(() => window.walk.press('[name=opponent][value=computer]', 0));
    await until(page, 'board.shadowRoot.querySelector("[part=sit]")');
    await page.$eval('tic-tac-toe-live', (board) => board.sit());
    await until(friend.page, '/take over/.test(note)');
    await friend.page.$eval('#table tic-tac-toe-live', (board) => board.accept());
    await old.waitForFunction(
      (name) => !document.querySelector(`a[href*="${name}"]`),
      { polling: 20 },
      this.#name,
    );
    await old.browserContext().close();
    const isOver = Boolean(gameIn(this.#watcher.room).result);
    Object.assign(player, { page, firstGame: this.finished.length - isOver, waits: new Set() });
  }

  async #check(where) {
    const { room } = await this.#watcher.send('sync', {});
    const { turn, result, ending, shown } = gameIn(room);
    const { x, o, tie } = room.score;
    // A take-back of the last move lowers the score, and takes that game off the list.
    this.finished.length = x + o + tie;
    if (result) this.finished[x + o + tie - 1] = [room.moves.join(' '), result, ending].join();

    for (const [side, player] of Object.entries(this.#players)) {
      const { page, isInRoom } = player;
      player.seen = isInRoom ? x + o + tie : Math.min(player.seen, x + o + tie);
      const isAsked = room.offer?.by === OTHER[side];
      const news =
        ending === 'time' && result !== side ? 'You lost on time online' : 'Game over online';
      const waiting =
        (isAsked && 'Waiting for your answer') ||
        (turn === side && 'Your turn online') ||
        (result && player.seen < x + o + tie ? news : null);
      const board = { side, moves: room.moves, ending: ending ?? shown ?? null, name: NAMES[side] };
      const expected = {
        board: isInRoom ? board : null,
        waiting: isInRoom ? null : waiting,
        score: room.score,
        otherRooms: [...player.waits].reverse(),
        // A game that was resigned with no move has nothing to show.
        past: this.finished.slice(player.firstGame).filter((game) => !game.startsWith(',')),
      };
      // News takes a moment to reach a page, and to be stored there.
      const deadline = performance.now() + 20_000;
      let screen;
      do screen = await page.evaluate(screenOf, this.#name).catch(String);
      while (!isDeepStrictEqual(screen, expected) && performance.now() < deadline);
      assert.deepEqual(
        screen,
        expected,
        `${side} ${where}: ${JSON.stringify({ screen, expected })}`,
      );
    }
  }
}

/** Runs in the page. A step that the rules do not allow now is refused, and has to change nothing. */
async function act(board, step, number) {
  const free = board.game.board.flat().flatMap((mark, index) => (mark ? [] : index));
  const done = step === 'move' ? board.play(free[number % free.length] ?? 0) : board[step]();
  await done.catch((error) => (error.code ? undefined : Promise.reject(error)));
}
