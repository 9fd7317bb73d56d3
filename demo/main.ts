import type { Player, TicTacToe } from 'tic-tac-toe-element';
import type { TicTacToeLive } from 'tic-tac-toe-element/live';
import {
  CHOICES_KEY,
  recallChoices,
  rememberChoices,
  withStrength,
  type Choices,
} from './choices.js';
import { suggestAfter } from './coach.js';
import { find } from './dom.js';
import { handleFiles } from './files.js';
import { choicesAfter, form, showChoices } from './form.js';
import { linkTo, readLink, sizeOf, type SharedGame } from './link.js';
import { applyChoices, goLocal } from './local.js';
import { hideNotice, showNotice } from './notice.js';
import { goOnline, invitePromise, isOnlineOffered, lastRoom, leaveOnline } from './online.js';
import { clearScore, setScore, switchScore } from './scores.js';
import { copyLink, promiseOf, showPromise } from './sharing.js';
import { setUpShowcase } from './showcase.js';
import { drive } from './statechart.js';

/** A guest game came from a link or a file. It lives in the address, so the visitor's own is safe. */
type Table = { kind: 'own' | 'guest'; board: TicTacToe } | { kind: 'online'; board: TicTacToeLive };

let table: Table;
let choices: Choices;
/** A guest game that was left by choosing another board, and comes back with its own. */
let waitingGuest: SharedGame | undefined;

function openAddress(): void {
  try {
    const link = readLink(location.hash);
    if (link && 'game' in link) return openGuest(link, 'a link');
    if (link && !isOnlineOffered)
      throw new Error('It is an invite, and this site has no game server.');
    if (link) return openOnline(link.room, recallChoices());
    // Any other `#` is a jump within the page, or a step back from a guest game.
    if (table?.kind !== 'own') openOwn(recallChoices());
  } catch (error) {
    openOwn(recallChoices());
    showNotice(
      `This link cannot be opened. ${(error as Error).message} Here is your own game instead.`,
      'OK',
      clearAddress,
    );
  }
}

function openOwn(next: Choices): void {
  const board = openLocal('own', next);
  switchScore(board, next);
  hideNotice();
}

function openGuest({ choices, game }: SharedGame, origin: string): void {
  waitingGuest = undefined;
  openLocal('guest', choices, game);
  showNotice(`This game came from ${origin}. Your own is safe.`, 'Back to my game', () => {
    clearAddress();
    openOwn(recallChoices());
  });
}

function openLocal(kind: 'own' | 'guest', next: Choices, guest?: SharedGame['game']): TicTacToe {
  const board = goLocal(next, guest);
  [table, choices] = [{ kind, board }, next];
  board.addEventListener('game-change', refresh);
  board.addEventListener('player-win', ({ detail }) => coach(detail.player));
  board.addEventListener('tie', () => coach(null));
  leaveOnline();
  refresh();
  return board;
}

function openOnline(room: string | null, next: Choices): void {
  const board = goOnline(room, next.size, ({ size }) => {
    if (String(size) !== choices.size)
      showChoices((choices = { ...choices, size: String(size) }), true);
  });
  [table, choices] = [{ kind: 'online', board }, next];
  hideNotice();
  refresh();
}

function refresh(): void {
  showChoices(choices, table.kind === 'online');
  showPromise(table.kind === 'online' ? invitePromise() : promiseOf(choices, table.board.game));
  find('#copy-link').textContent = table.kind === 'online' ? 'Copy invite' : 'Copy link';
  if (table.kind === 'guest') history.replaceState(null, '', linkTo(choices, table.board.game));
}

function clearAddress(): void {
  history.replaceState(null, '', location.pathname + location.search);
}

/** No choice ends a game: each either changes the one on the table, or puts it by for later. */
function choose(next: Choices, isOnline: boolean): void {
  if (table.kind === 'guest' && (isOnline || next.size !== choices.size)) {
    waitingGuest = { choices, game: table.board.game };
  }
  if (isOnline) {
    history.pushState(null, '', location.pathname + location.search);
    return openOnline(lastRoom(next.size), next);
  }
  if (table.kind !== 'online' && next.size === choices.size) {
    if (table.kind === 'own') {
      switchScore(table.board, next);
      rememberChoices(next);
    }
    applyChoices(table.board, (choices = next));
    return refresh();
  }

  const guest = waitingGuest;
  const resume = (): void => guest && showGuest(guest, 'a link or a file');
  if (guest?.choices.size === next.size) return resume();
  if (table.kind !== 'own') history.pushState(null, '', location.pathname + location.search);
  // A guest game's opponent was somebody else's choice.
  const own = table.kind === 'guest' ? { ...recallChoices(), size: next.size } : next;
  openOwn(own);
  rememberChoices(own);
  if (guest) showNotice('The game that you opened is put by.', 'Back to it', resume);
}

function showGuest(guest: SharedGame, origin: string): void {
  history.pushState(null, '', linkTo(guest.choices, guest.game));
  openGuest(guest, origin);
}

function coach(winner: Player | null): void {
  const suggestion = table.kind === 'own' && suggestAfter(winner, choices);
  if (!suggestion) return;
  const { text, strength } = suggestion;
  showNotice(text, `Try strength ${strength}`, () =>
    choose(withStrength(choices, strength), false),
  );
}

form.addEventListener('change', ({ target }) => {
  const input = target as HTMLInputElement;
  if (!input.name) return;
  const isOnline = input.value === 'online' || (table.kind === 'online' && input.name === 'size');
  const next = input.value === 'online' ? choices : choicesAfter(input, choices);
  // A board from a file or a room may be one that the demo has no game of its own for.
  const isLeavingRoom = table.kind === 'online' && !isOnline;
  choose(isLeavingRoom ? { ...next, size: recallChoices().size } : next, isOnline);
});
find('#copy-link').addEventListener('click', () => {
  if (table.kind === 'online') void copyLink(location.href, invitePromise());
  else void copyLink(linkTo(choices, table.board.game), promiseOf(choices, table.board.game));
});
find('#new-room').addEventListener('click', () => {
  history.pushState(null, '', location.pathname + location.search);
  openOnline(null, choices);
});
find('#clear-score').addEventListener('click', () => {
  if (table.kind === 'online') return;
  const [{ board }, before] = [table, choices];
  const { score } = board;
  clearScore(board);
  showNotice(
    'The score against this opponent is cleared.',
    'Undo',
    () => choices === before && setScore(board, score),
  );
});
find('#remote').addEventListener('click', ({ target }) => {
  if (target instanceof HTMLButtonElement && table.kind !== 'online')
    void drive(table.board, target.value);
});
// Scrolling by script leaves the address alone, and with it a guest game or a room.
find('nav').addEventListener('click', (event) => {
  if (table.kind === 'own' || !(event.target instanceof HTMLAnchorElement)) return;
  event.preventDefault();
  find(event.target.hash).scrollIntoView();
});
addEventListener('hashchange', openAddress);
// Tabs share their games, so they have to agree on whom the score is against.
addEventListener('storage', ({ key }) => {
  if (key === CHOICES_KEY && table.kind === 'own' && recallChoices().size === choices.size) {
    applyChoices(table.board, (choices = recallChoices()));
    refresh();
  }
});

handleFiles(
  () => table.board.game,
  (game) =>
    showGuest(
      {
        game,
        choices: { opponent: 'friend', strength: null, first: game.first, size: sizeOf(game) },
      },
      'a file',
    ),
);
setUpShowcase();
openAddress();
