// The guards and actions that page-machine.ts names. All of that machine's side effects are here.
import { createGame } from 'tic-tac-toe-element/game';
import { assertEvent, assign, emit, enqueueActions, fromPromise, setup } from 'xstate';
import type { Opened } from '../analysis/place.js';
import { addHistoryEntry, showAddress } from '../browser/history.js';
import { boardName, boardOf, opponentOf, type Choices } from '../choices/choices.js';
import { rememberChoices, rememberForTab } from '../choices/last-choices.js';
import { lookFor } from '../choices/looks.js';
import { rememberPreferences } from '../choices/preferences.js';
import { errorIn, recallFile, rememberFile, withGames } from '../files/last-file.js';
import { guestIn } from '../files/open-file.js';
import type { GameFile } from '../files/read-file.js';
import { choicesFor, rememberPutBy, sharedGameOf, type Guest, type PutBy } from '../links/guest.js';
import { addressOfAnalysis, inviteTo, linkTo, linkToPuzzle, type Puzzle } from '../links/link.js';
import { loadPart } from '../offline/load-part.js';
import { namesSeen } from '../online/move-seat.js';
import { markSeen, noteVisit } from '../online/note-room.js';
import type { RoomReport } from '../online/online.js';
import { forgetRoom, waitingRoom } from '../online/rooms.js';
import { loadLiveTag } from '../online/server.js';
import { listGameOnShow } from '../past/stored-games.js';
import {
  afterChange,
  clearScore,
  gameOf,
  isSameGame,
  isUnfinished,
  letStart,
  opponentOnShow,
  restoreScore,
  takeOver,
  type Series,
} from '../play/series.js';
import {
  isSeriesUnsaved,
  isUnreadable,
  latest,
  ownSeries,
  recallSeries,
  storeSeries,
} from '../play/stored-series.js';
import { suggestionAfter, withResult } from '../play/streaks.js';
import type { Reviewed } from '../puzzles/missed-win.js';
import { dayOf, recallProgress, recordOutcome } from '../puzzles/progress.js';
import type { PuzzleRequest } from '../puzzles/puzzle-view.js';
import type { PageContext, PageEvent, PageInput, PageRequest } from './context.js';

/** Some choices, with the change that a `choose` event brings. */
function changed(choices: Choices, event: PageEvent): Choices {
  assertEvent(event, 'choose');
  return { ...choices, ...event.change };
}

/** Tabs on one board share their choices. */
function sharedChoices(own: Choices, event: PageEvent): Choices {
  const theirs = event.type === 'storageChange' ? event.choices : undefined;
  return theirs && boardName(theirs) === boardName(own) ? theirs : own;
}

/** The choices with the opponent of a series' game, if that game is under way. */
function withOpponentOf(series: Series | null, choices: Choices): Choices {
  const kept = series?.games[0];
  return kept && isUnfinished(kept) ? { ...choices, ...opponentOf(kept) } : choices;
}

function hasSameGame(one: Series, other: Series): boolean {
  return isSameGame(one.games[0].options, other.games[0].options);
}

/** Shows a series and its choices. In the visitor's own series, those are their own choices too. */
function show(series: Series, choices: Choices): Partial<PageContext> {
  return { series, choices, isFromOtherTab: false, ...(!series.origin && { own: choices }) };
}

/** The board and the clock that the choices should show in a room: the one that this player has offered, if any. */
function roomBoard({
  room: { offer, side },
  game,
  clock: roomClock,
}: RoomReport): Partial<Choices> {
  const { board, clock = roomClock } = offer?.by === side ? offer : {};
  if (!board) return { ...boardOf(game), clock };
  return { size: board.size.replace(/^(\d+)x\1$/, '$1'), rule: board.rule, clock };
}

/** The guest that an event opens. */
function guestFrom({ putBy }: PageContext, event: PageEvent): Guest {
  if (event.type === 'openGuest' || event.type === 'reviewPast') return event.guest;
  if (event.type === 'openFile') return guestIn(event.file) as Guest;
  if (event.type === 'resumeSeries') {
    const [kept] = event.series.games;
    return { series: event.series, choices: choicesFor(gameOf(kept), kept) };
  }
  const { series, choices } = putBy as PutBy;
  return { series: latest(series), choices };
}

export const pageSetup = setup({
  types: {} as { context: PageContext; events: PageEvent; input: PageInput; emitted: PageRequest },

  actors: {
    loadLiveTag: fromPromise(loadLiveTag),
    loadPastGames: fromPromise(
      async () => void (await loadPart(() => import('../past/past-games.js'))),
    ),
    loadPuzzle: fromPromise<Puzzle | null, PuzzleRequest | null>(async ({ input: request }) => {
      const day = dayOf(new Date());
      const { dailyPuzzle, nextPuzzle } = await loadPart(() => import('../puzzles/puzzles.js'));
      if (request === 'daily') return dailyPuzzle(day);
      return request === 'graded' ? nextPuzzle(recallProgress()) : request;
    }),
    loadAnalysis: fromPromise<Opened, PageContext>(async ({ input: { analysisRequest, own } }) => {
      const { openAnalysis } = await loadPart(() => import('../analysis/open-analysis.js'));
      return openAnalysis(
        analysisRequest ?? { game: createGame({ size: own.size, rule: own.rule }) },
      );
    }),
    readGames: fromPromise<GameFile | null, PageContext>(
      async ({ input: { file } }) => file && withGames(file),
    ),
    findMissedWin: fromPromise<Puzzle | null, Reviewed>(async ({ input, signal }) =>
      input.mistakes.length > 0
        ? (await loadPart(() => import('../puzzles/missed-win.js'))).missedWin(input, signal)
        : null,
    ),
  },

  guards: {
    isSameBoard: ({ context: { choices }, event }) =>
      boardName(changed(choices, event)) === boardName(choices),
    isBackAtGuest: ({ context: { choices, putBy }, event }) =>
      Boolean(putBy?.holdsBoard) &&
      boardName(changed(choices, event)) === boardName((putBy as PutBy).choices),
    isOnShow: ({ context: { series }, event }) =>
      event.type === 'openGuest' &&
      event.guest.series.id === series.id &&
      hasSameGame(event.guest.series, series),
    isOwnSeries: ({ event }) => event.type === 'resumeSeries' && !event.series.origin,
    // Another tab may have moved, and its `storage` event may still be on its way.
    isOutOfDate: ({ context: { series } }) => !hasSameGame(latest(series), series),
    isOpponent: ({ event }) => event.type === 'choose' && 'opponent' in event.change,
    hasGame: ({ event }) =>
      event.type === 'openFile' && 'game' in event.file.games[event.file.index],
    isOnline: ({ event }) =>
      event.type === 'roomChange' && event.report.room.connection === 'online',
    isBadLink: ({ context }) => context.notice?.kind === 'badLink',
    isPlaying: ({ event }) => event.type === 'roomChange' && event.report.game.status === 'playing',
  },

  actions: {
    replaceTag: assign({
      tagKey: ({ context }) => context.tagKey + 1,
      report: null,
      seatNames: { x: null, o: null },
    }),
    clearNotice: assign({ notice: null }),
    /** The event is a `problem`, or the failure of an actor that fetches a part of the page. */
    showProblem: assign({
      notice: ({ event }) =>
        'error' in event ? { kind: 'problem' as const, error: event.error } : null,
    }),
    clearError: assign({
      notice: ({ context: { notice } }) => (notice && 'error' in notice ? null : notice),
      file: ({ context: { file } }) => (errorIn(file) ? null : file),
    }),
    dropFile: assign({ file: null }),
    dropMissedWin: enqueueActions(({ context, enqueue }) => {
      enqueue.stopChild('missedWin');
      if (context.notice?.kind === 'missedWin') enqueue.assign({ notice: null });
    }),

    // Choices
    change: assign({ choices: ({ context, event }) => changed(context.choices, event) }),
    /** A board that the visitor comes back to brings the opponent of its game. */
    changeOwn: assign(({ context: { own }, event }) => {
      const next = changed(own, event);
      const isReturning = boardName(next) !== boardName(own);
      return { own: isReturning ? withOpponentOf(recallSeries(boardName(next)), next) : next };
    }),
    shareChoices: assign({ own: ({ context, event }) => sharedChoices(context.own, event) }),
    rememberChoices: ({ context: { own } }) => rememberChoices(own),
    rememberPreferences: ({ event }) =>
      event.type === 'prefer' && rememberPreferences(event.change),

    // Series
    showOwn: assign(({ context: { own, notice } }) => ({
      ...show(ownSeries(own), own),
      notice: notice ?? (isUnreadable(boardName(own)) ? { kind: 'unreadable' as const } : null),
    })),
    resumeOwn: assign(({ context: { own }, event }) => {
      assertEvent(event, 'resumeSeries');
      const { size, rule } = event.series.games[0].options;
      return show(event.series, withOpponentOf(event.series, { ...own, size, rule }));
    }),
    letStart: assign(({ context: { series, choices }, event }) =>
      event.type === 'choose' && event.change.first
        ? show(letStart(latest(series), choices), choices)
        : {},
    ),
    /** A move makes its opponent the chosen one, and so does a game that Undo brings back. */
    followGame: assign(({ context: { series, choices }, event }) => {
      assertEvent(event, 'gameChange');
      const { cause } = event.change;
      const opponent = opponentOnShow(series, choices);
      const next = afterChange(latest(series), event.change, opponent);
      if (cause === 'restore') return show(next, withOpponentOf(next, choices));
      return show(next, cause === 'play' ? { ...choices, ...opponent } : choices);
    }),
    takeOver: assign(({ context: { series, choices } }) =>
      show(takeOver(latest(series), choices), choices),
    ),
    clearScore: assign(({ context: { series, choices } }) => ({
      ...show(clearScore(latest(series), opponentOnShow(series, choices)), choices),
      notice: { kind: 'cleared' as const },
    })),
    restoreScore: assign(({ context: { series, choices } }) =>
      show(restoreScore(latest(series), opponentOnShow(series, choices)), choices),
    ),
    /** A move in another tab brings its opponent. */
    followOtherTab: assign(({ context: { series, choices, own, notice }, event }) => {
      const nextOwn = sharedChoices(own, event);
      const next = recallSeries(series.id) ?? (series.origin ? series : letStart(series, nextOwn));
      const shown = series.origin ? choices : nextOwn;
      const hasMoved = next.games[0].date !== series.games[0].date;
      return {
        own: nextOwn,
        ...show(next, hasMoved ? withOpponentOf(next, shown) : shown),
        isFromOtherTab: true,
        notice: notice?.kind === 'cleared' && nextOwn !== own ? null : notice,
      };
    }),
    rememberTab: ({ context: { own } }) => rememberForTab(own),
    storeSeries: enqueueActions(({ context: { series }, enqueue }) => {
      const wasUnsaved = isSeriesUnsaved(series.id);
      storeSeries(series);
      if (isSeriesUnsaved(series.id) && !wasUnsaved)
        enqueue.assign({ notice: { kind: 'unsaved' } });
    }),
    listGame: ({ context: { series }, event }) => {
      assertEvent(event, 'gameChange');
      if (series.games[0].result ?? event.change.cause === 'undo') listGameOnShow(series);
    },
    coach: assign(({ context: { series, choices, results: before }, event }) => {
      assertEvent(event, 'gameChange');
      const { cause, game } = event.change;
      if (cause !== 'play' || game.currentPlayer || series.origin) return {};
      const results = withResult(before, { id: series.games[0].id, winner: game.winner, choices });
      const suggestion = suggestionAfter(results);
      return suggestion
        ? { results: [], notice: { kind: 'suggestion' as const, ...suggestion } }
        : { results };
    }),

    // Guests
    showGuest: assign(({ context, event }) => {
      const { series, choices } = guestFrom(context, event);
      return { ...show(series, choices), putBy: null };
    }),
    recallFile: assign({ file: ({ context: { file, series } }) => file ?? recallFile(series.id) }),
    rememberFile: ({ context: { series }, event }) =>
      event.type === 'openFile' && rememberFile(series.id, event.file),
    putGuestBy: assign({
      putBy: ({ context: { series, choices } }) => ({ series, choices, holdsBoard: true }),
    }),
    /** The visitor has asked for their own game. A guest that they played in is still offered. */
    leaveGuest: assign({
      putBy: ({ context: { putBy } }) =>
        putBy && recallSeries(putBy.series.id) ? { ...putBy, holdsBoard: false } : null,
    }),
    rememberPutBy: ({ context: { putBy } }) => rememberPutBy(putBy),

    // Rooms
    startVisit: assign(({ context: { choices }, event }) => {
      assertEvent(event, 'invite');
      const room = event.mayReuse ? waitingRoom(choices) : null;
      return { visit: { room, role: event.role, isNew: true } };
    }),
    /** A visitor with no name who takes a seat over is taken for its player, in another browser. */
    takeSeatName: enqueueActions(({ context: { seatNames, preferences }, event, enqueue }) => {
      assertEvent(event, 'roomChange');
      const { side } = event.report.room;
      const name = side && seatNames?.[side];
      if (!name || preferences.name) return;
      enqueue.raise({ type: 'prefer', change: { name } });
      enqueue.assign({ notice: { kind: 'named', name } });
    }),
    followRoom: assign(({ context: { choices, visit, seatNames }, event }) => {
      assertEvent(event, 'roomChange');
      const { report } = event;
      return {
        report,
        seatNames: namesSeen(seatNames, report),
        visit: visit && { ...visit, room: report.name },
        choices: { ...choices, ...roomBoard(report) },
      };
    }),
    rememberRoom: ({ context: { visit, report } }) => visit && report && noteVisit(visit, report),
    markRoomSeen: ({ context: { report } }) => report && markSeen(report.name),
    forgetListedRoom: ({ event }) => event.type === 'forgetRoom' && forgetRoom(event.room),
    forgetRoom: ({ context: { visit } }) => visit?.room && forgetRoom(visit.room),
    offerBoard: emit(({ context }) => ({ type: 'offerBoard', choices: context.choices }) as const),

    // Puzzles
    recordOutcome: ({ context: { puzzle }, event }) =>
      puzzle && recordOutcome(puzzle, event.type === 'puzzleOutcome' ? event.outcome : 'passed'),

    // The address, and the page
    addHistoryEntry: () => addHistoryEntry(),
    clearAddress: () => showAddress(),
    showPuzzleAddress: ({ context: { puzzle } }) => puzzle && showAddress(linkToPuzzle(puzzle)),
    showAnalysisAddress: ({ context: { analysis: opened } }) =>
      opened && showAddress(addressOfAnalysis(opened.analysis.id)),
    showGuestAddress: ({ context }) => {
      const { id, origin } = context.series;
      const look = origin?.look ?? lookFor(context.choices, 'usual');
      if (origin)
        showAddress(linkTo({ ...sharedGameOf(context), look }), { id, kind: origin.kind });
    },
    showRoomAddress: ({ context: { visit } }) =>
      visit?.room && showAddress(inviteTo(visit.room, visit.role !== 'player')),
    scrollToGame: emit({ type: 'scrollToGame' }),
    review: emit({ type: 'review' }),
  },
});
