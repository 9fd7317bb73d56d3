import { assign, spawnChild } from 'xstate';
import { gameOf } from '../play/series.js';
import { ownSeries } from '../play/stored-series.js';
import { pageSetup } from './page-setup.js';

/** What the page shows. No choice ends a game: each either changes the game, or keeps it for later. */
export const pageMachine = pageSetup.createMachine({
  id: 'page',
  context: ({ input }) => ({
    ...input,
    choices: input.own,
    series: ownSeries(input.own),
    isFromOtherTab: false,
    results: [],
    tagKey: 0,
    file: null,
    visit: null,
    report: null,
    seatNames: null,
    puzzleRequest: null,
    puzzle: null,
    past: null,
    analysisRequest: null,
    analysis: null,
    notice: null,
  }),
  initial: 'own',

  on: {
    // From the address
    openOwn: { target: '.own', actions: ['leaveGuest', 'dropFile', 'clearNotice'] },
    openGuest: { target: '.guest', actions: 'dropFile' },
    openRoom: { target: '.room', actions: assign({ visit: ({ event }) => event.visit }) },
    openPuzzle: {
      target: '.puzzle',
      actions: assign({ puzzleRequest: ({ event }) => event.puzzleRequest }),
    },
    openPast: { target: '.past', actions: assign({ past: ({ event }) => event.date }) },
    openAnalysis: {
      target: '.analysis',
      actions: assign({ analysisRequest: ({ event }) => event.id }),
    },
    badLink: {
      target: '.own',
      actions: assign({ notice: ({ event }) => ({ kind: 'badLink', error: event.error }) }),
    },

    // From the visitor
    leave: {
      target: '.own',
      actions: ['leaveGuest', 'dropFile', 'clearNotice', 'addHistoryEntry'],
    },
    askPuzzle: {
      target: '.puzzle',
      actions: [assign({ puzzleRequest: ({ event }) => event.puzzleRequest }), 'addHistoryEntry'],
    },
    analyse: {
      target: '.analysis',
      actions: [
        assign({ analysisRequest: ({ event }) => event.analysisRequest }),
        'addHistoryEntry',
      ],
    },
    invite: {
      target: '.room',
      actions: ['startVisit', 'addHistoryEntry'],
    },
    openFile: [
      {
        guard: 'hasGame',
        target: '.guest',
        actions: [assign({ file: ({ event }) => event.file }), 'addHistoryEntry', 'scrollToGame'],
      },
      { actions: [assign({ file: ({ event }) => event.file }), 'clearNotice', 'scrollToGame'] },
    ],
    prefer: {
      actions: [
        assign({
          preferences: ({ context, event }) => ({ ...context.preferences, ...event.change }),
        }),
        'rememberPreferences',
      ],
    },
    forgetRoom: { actions: 'forgetListedRoom' },
    clearScore: { actions: ['clearScore', 'storeSeries'] },
    restoreScore: { actions: ['restoreScore', 'clearNotice', 'storeSeries'] },
    takeOver: { actions: ['takeOver', 'storeSeries'] },

    // From the game's tag
    gameChange: [
      { guard: 'isOutOfDate', actions: 'followOtherTab' },
      {
        actions: [
          'followGame',
          'dropMissedWin',
          'coach',
          'storeSeries',
          'rememberChoices',
          'listGame',
          'showGuestAddress',
        ],
      },
    ],
    reviewed: {
      actions: [
        'dropMissedWin',
        spawnChild('findMissedWin', {
          id: 'missedWin',
          input: ({ context: { report, series, preferences }, event }) => ({
            game: report?.game ?? gameOf(series.games[0]),
            mistakes: event.type === 'reviewed' ? event.mistakes : [],
            look: preferences.look,
          }),
        }),
      ],
    },
    'xstate.done.actor.missedWin': {
      guard: ({ event }) => event.output !== null,
      actions: assign({
        notice: ({ event }) => event.output && { kind: 'missedWin', puzzle: event.output },
      }),
    },
    // The offer of a puzzle is optional, and its code may not load without a network.
    'xstate.error.actor.missedWin': {},

    // Notices
    problem: { actions: 'showProblem' },
    badFile: {
      actions: [
        assign({ notice: ({ event: { error } }) => ({ kind: 'badFile', error }) }),
        'scrollToGame',
      ],
    },
    clearError: { actions: 'clearError' },
    dismiss: [
      { guard: 'isBadLink', actions: ['clearNotice', 'clearAddress'] },
      { actions: ['clearNotice', 'dropFile'] },
    ],

    storageChange: { actions: ['shareChoices', 'rememberTab'] },
  },

  states: {
    /** The visitor's own games. */
    own: {
      entry: ['replaceTag', 'dropMissedWin', 'showOwn', 'storeSeries', 'rememberPutBy'],
      on: {
        // An address with no game in it is a jump within the page.
        openOwn: {},
        choose: [
          {
            guard: 'isSameBoard',
            actions: ['changeOwn', 'clearNotice', 'showOwn', 'storeSeries', 'rememberChoices'],
          },
          { guard: 'isBackAtGuest', target: 'guest', actions: 'addHistoryEntry' },
          {
            target: 'own',
            reenter: true,
            actions: ['changeOwn', 'rememberChoices', 'clearNotice'],
          },
        ],
        resume: { target: 'guest', actions: 'addHistoryEntry' },
        dropGuest: { actions: [assign({ putBy: null }), 'rememberPutBy'] },
        storageChange: { actions: ['followOtherTab', 'rememberTab'] },
      },
    },

    /** Games from a link, a file or the past games. The address is the link to the one on show. */
    guest: {
      entry: [
        'replaceTag',
        'dropMissedWin',
        'showGuest',
        'recallFile',
        'rememberFile',
        'rememberPutBy',
        'clearNotice',
        'storeSeries',
        'showGuestAddress',
      ],
      exit: ['putGuestBy', 'rememberPutBy'],
      // After a reload or Back, the file's games are read again. The game and the pickers are on show without them.
      invoke: {
        src: 'readGames',
        input: ({ context }) => context,
        onDone: {
          guard: ({ context: { file } }) => !file?.games,
          actions: assign({ file: ({ event }) => event.output }),
        },
        onError: {},
      },
      on: {
        // An earlier entry of the history may have the same game at an earlier move.
        openGuest: { guard: 'isOnShow', actions: 'showGuestAddress' },
        choose: [
          {
            guard: 'isSameBoard',
            actions: ['change', 'letStart', 'clearNotice', 'storeSeries', 'showGuestAddress'],
          },
          {
            target: 'own',
            actions: ['changeOwn', 'rememberChoices', 'addHistoryEntry', 'clearNotice'],
          },
        ],
        storageChange: { actions: ['followOtherTab', 'rememberTab', 'showGuestAddress'] },
      },
    },

    /** A puzzle. The address says which. */
    puzzle: {
      entry: ['replaceTag', 'dropMissedWin', 'dropFile', 'clearNotice', 'scrollToGame'],
      initial: 'fetching',
      on: {
        puzzleOutcome: { target: '.over', actions: 'recordOutcome' },
        nextPuzzle: {
          target: '.fetching',
          actions: ['recordOutcome', assign({ puzzleRequest: 'graded' })],
        },
      },
      states: {
        fetching: {
          entry: assign({ puzzle: null }),
          invoke: {
            src: 'loadPuzzle',
            input: ({ context }) => context.puzzleRequest,
            onDone: {
              target: 'open',
              actions: [assign({ puzzle: ({ event }) => event.output }), 'showPuzzleAddress'],
            },
            onError: { target: '#page.own', actions: 'showProblem' },
          },
        },
        open: {},
        over: {},
      },
    },

    /** The games that have been played here, or the replay of one. */
    past: {
      entry: ['replaceTag', 'dropMissedWin', 'dropFile', 'clearNotice', 'scrollToGame'],
      initial: 'loading',
      on: {
        openPast: { actions: [assign({ past: ({ event }) => event.date }), 'scrollToGame'] },
        reviewPast: { target: 'guest', actions: ['addHistoryEntry', 'review'] },
        resumeSeries: [
          {
            guard: 'isOwnSeries',
            target: 'own',
            actions: [
              'resumeOwn',
              'storeSeries',
              'rememberChoices',
              'leaveGuest',
              'addHistoryEntry',
              'scrollToGame',
            ],
          },
          { target: 'guest', actions: ['addHistoryEntry', 'scrollToGame'] },
        ],
      },
      states: {
        loading: {
          invoke: {
            src: 'loadPastGames',
            onDone: 'shown',
            onError: { target: '#page.own', actions: 'showProblem' },
          },
        },
        shown: {},
      },
    },

    /** The analysis board. The address names the stored analysis. */
    analysis: {
      entry: ['replaceTag', 'dropMissedWin', 'dropFile', 'clearNotice', 'scrollToGame'],
      exit: assign({ analysis: null }),
      initial: 'loading',
      states: {
        loading: {
          invoke: {
            src: 'loadAnalysis',
            input: ({ context }) => context,
            onDone: {
              target: 'shown',
              actions: [assign({ analysis: ({ event }) => event.output }), 'showAnalysisAddress'],
            },
            onError: { target: '#page.own', actions: 'showProblem' },
          },
        },
        shown: {},
      },
    },

    /** A game on the server. */
    room: {
      entry: ['replaceTag', 'dropMissedWin', 'dropFile', 'clearNotice', 'scrollToGame'],
      initial: 'loading',
      on: {
        choose: [
          {
            guard: 'isOpponent',
            target: 'own',
            actions: ['changeOwn', 'rememberChoices', 'addHistoryEntry', 'clearNotice'],
          },
          { actions: ['change', 'offerBoard'] },
        ],
        roomGone: '.gone',
      },
      states: {
        loading: { invoke: { src: 'loadLiveTag', onDone: 'joining', onError: 'unreachable' } },
        unreachable: { on: { retry: 'loading' } },
        /** There is no invite until the server has the room. */
        joining: {
          on: {
            roomChange: [
              {
                guard: 'isOnline',
                target: 'joined',
                actions: ['followRoom', 'rememberRoom', 'showRoomAddress'],
              },
              { actions: assign({ report: ({ event }) => event.report }) },
            ],
          },
        },
        joined: {
          on: {
            roomChange: [
              {
                guard: 'isPlaying',
                actions: ['takeSeatName', 'followRoom', 'rememberRoom', 'dropMissedWin'],
              },
              { actions: ['takeSeatName', 'followRoom', 'rememberRoom'] },
            ],
            storageChange: { actions: ['shareChoices', 'rememberTab', 'markRoomSeen'] },
          },
        },
        gone: { entry: 'forgetRoom' },
      },
    },
  },
});
