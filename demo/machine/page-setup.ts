// The guards and actions that page-machine.ts names. All of that machine's side effects are here.
import { assertEvent, assign, emit, fromPromise, setup } from 'xstate';
import type { Game, Mistake } from 'tic-tac-toe-element/game';
import { boardName, boardOf, type Choices } from '../model/choices.js';
import { rememberChoices } from '../model/last-choices.js';
import { rememberPreferences } from '../model/preferences.js';
import { keepIfOver, keepRoomGame } from '../model/endings.js';
import { importedGameIn } from '../model/imported-game.js';
import { addHistoryEntry, showAddress } from './address.js';
import { inviteTo, linkTo, linkToPuzzle, type Puzzle } from '../model/link.js';
import { keepLook, lookFor } from '../model/looks.js';
import { advance, recallProgress, today } from '../model/progress.js';
import { forgetRoom, noteRoom } from '../model/rooms.js';
import { loadLiveTag } from '../model/server.js';
import { afterResult } from '../model/streaks.js';
import { isEmptyTable } from './context.js';
import type { PageContext, PageEvent, PageInput, PageRequest, PuzzleRequest } from './context.js';

/** Some choices, with the change that a `choose` event brings. */
function changed(choices: Choices, event: PageEvent): Choices {
  assertEvent(event, 'choose');
  return { ...choices, ...event.change };
}

/** The board and the clock that the choices should show in a room: the one that this player has offered, if any. */
function roomBoard(event: PageEvent): Partial<Choices> {
  assertEvent(event, 'roomChange');
  const { offer, side } = event.room;
  const { board, clock = event.clock } = offer?.by === side ? offer : {};
  if (!board) return { ...boardOf(event.game), clock };
  return { size: board.size.replace(/^(\d+)x\1$/, '$1'), rule: board.rule, clock };
}

export const pageSetup = setup({
  types: {} as { context: PageContext; events: PageEvent; input: PageInput; emitted: PageRequest },

  actors: {
    loadLiveTag: fromPromise(loadLiveTag),
    loadPastGames: fromPromise(async () => void (await import('../past/past-games.js'))),
    loadPuzzle: fromPromise<PageContext['puzzle'], PuzzleRequest | null>(
      async ({ input: puzzleRequest }) => {
        const { dailyPuzzle, levelOf, nextPuzzle } = await import('../puzzles/puzzles.js');
        if (puzzleRequest === 'daily') return dailyPuzzle(new Date());
        return puzzleRequest === 'graded'
          ? { ...nextPuzzle(recallProgress()), level: levelOf(recallProgress()) }
          : puzzleRequest;
      },
    ),
    findMissedWin: fromPromise<Puzzle | null, { game: Game | null; mistakes: readonly Mistake[] }>(
      async ({ input: { game, mistakes }, signal }) =>
        game?.winner && mistakes.length > 0
          ? (await import('../puzzles/puzzles.js')).missedWin(game, mistakes, signal)
          : null,
    ),
  },

  guards: {
    isGuestsBoard: ({ context: { choices, guest }, event }) =>
      guest !== null && boardName(changed(choices, event)) === boardName(guest.choices),
    isBackAtGuest: ({ context: { choices, guest }, event }) =>
      guest !== null &&
      boardName(choices) !== boardName(guest.choices) &&
      boardName(changed(choices, event)) === boardName(guest.choices),
    isOpponent: ({ event }) => event.type === 'choose' && 'opponent' in event.change,
    isEmptyTable: ({ context }) => isEmptyTable(context),
    hasGame: ({ event }) => event.type === 'openFile' && importedGameIn(event.file) !== null,
    isOnline: ({ event }) => event.type === 'roomChange' && event.room.connection === 'online',
    isBadLink: ({ context }) => context.notice?.kind === 'badLink',
  },

  actions: {
    replaceTag: assign({ tagKey: ({ context }) => context.tagKey + 1, game: null, room: null }),
    clearNotice: assign({ notice: null }),
    dropMissedWin: assign({
      notice: ({ context: { notice } }) => (notice?.kind === 'missedWin' ? null : notice),
    }),
    dropFile: assign({ file: null }),
    dropGuest: assign({ guest: null }),
    showOwn: assign({ choices: ({ context }) => context.own }),
    showGuest: assign({ choices: ({ context }) => context.guest?.choices ?? context.choices }),
    change: assign({ choices: ({ context, event }) => changed(context.choices, event) }),
    changeOwn: assign({ own: ({ context, event }) => changed(context.own, event) }),
    updateGuest: assign({
      guest: ({ context: { guest, choices, game } }) =>
        guest && { ...guest, choices, game: game ?? guest.game },
    }),
    coach: assign(({ context: { run, choices, notice }, event }) => {
      assertEvent(event, 'result');
      const { suggestion, ...next } = afterResult(run, event.game.winner, choices);
      return {
        run: next,
        notice: suggestion ? { kind: 'suggestion' as const, ...suggestion } : notice,
      };
    }),
    followGame: assign(({ context: { sitting }, event }) => {
      assertEvent(event, 'gameChange');
      const isNew = !sitting || event.game.plays.x === 0;
      return { game: event.game, sitting: isNew ? `${Date.now()} ${Math.random()}` : sitting };
    }),
    followRoom: assign(({ context: { choices, visit }, event }) => {
      assertEvent(event, 'roomChange');
      return {
        room: event.room,
        game: event.game,
        visit: visit && { ...visit, room: event.name },
        choices: { ...choices, ...roomBoard(event) },
      };
    }),

    offerBoard: emit(({ context }) => ({ type: 'offerBoard', choices: context.choices }) as const),
    scrollToGame: emit({ type: 'scrollToGame' }),
    review: emit({ type: 'review' }),

    rememberChoices: ({ context }) => rememberChoices(context.own),
    rememberPreferences: ({ event }) =>
      event.type === 'prefer' && rememberPreferences(event.change),
    keepLook: ({ context }) => keepLook(context.choices, context.preferences.look),
    rememberRoom: ({ context: { visit, room, game } }) =>
      visit && room && game && noteRoom(visit, room, game),
    keepGame: ({ context: { sitting, choices }, event }) => {
      assertEvent(event, 'result');
      const { opponent, strength } = choices;
      const side = opponent === 'friend' ? null : 'x';
      keepIfOver({
        sitting,
        game: event.game,
        names: { x: null, o: null },
        opponent,
        strength,
        side,
      });
    },
    keepRoomGame: ({ event }) => {
      assertEvent(event, 'roomChange');
      keepRoomGame(event.name, event.room.side, event.room, event.game, event.score);
    },
    forgetRoom: ({ context: { visit } }) => visit?.room && forgetRoom(visit.room),

    countSolved: ({ context: { puzzleRequest } }) =>
      advance(({ solved, seen }) =>
        puzzleRequest === 'graded'
          ? { solved: solved + 1, seen: seen + 1 }
          : puzzleRequest === 'daily'
            ? { daily: today() }
            : {},
      ),
    passOver: ({ context: { puzzleRequest } }) =>
      puzzleRequest === 'graded' && advance(({ seen }) => ({ seen: seen + 1 })),

    addHistoryEntry: () => addHistoryEntry(),
    showPuzzleAddress: ({ context: { puzzle } }) => puzzle && showAddress(linkToPuzzle(puzzle)),
    clearAddress: () => showAddress(null),
    showGuestAddress: ({ context: { guest } }) =>
      guest && showAddress(linkTo({ look: lookFor(guest.choices, 'usual'), ...guest })),
    showRoomAddress: ({ context: { visit } }) =>
      visit?.room && showAddress(inviteTo(visit.room, visit.role !== 'player')),
  },
});
