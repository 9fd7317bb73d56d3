import { assign, spawnChild, stopChild } from 'xstate';
import { boardName } from '../model/choices.js';
import { importedGameIn } from '../model/imported-game.js';
import { NO_RUN } from '../model/streaks.js';
import { pageSetup } from './page-setup.js';

/** What the page shows. No choice ends a game: each either changes the game, or keeps it for later. */
export const pageMachine = pageSetup.createMachine({
  id: 'page',
  context: ({ input }) => ({
    ...input,
    own: input.choices,
    tagKey: 0,
    game: null,
    room: null,
    guest: null,
    file: null,
    visit: null,
    puzzleRequest: null,
    puzzle: null,
    notice: null,
    run: NO_RUN,
    sitting: '',
    past: null,
  }),
  initial: 'own',

  on: {
    openOwn: { target: '.own', actions: ['dropGuest', 'dropFile', 'clearNotice'] },
    openGuest: {
      target: '.guest',
      actions: [assign({ guest: ({ event }) => event.guest }), 'dropFile'],
    },
    openRoom: { target: '.room', actions: assign({ visit: ({ event }) => event.visit }) },
    openPuzzle: {
      target: '.puzzle',
      actions: assign({ puzzleRequest: ({ event }) => event.puzzleRequest }),
    },
    openPast: { target: '.past', actions: assign({ past: ({ event }) => event.date }) },
    askPuzzle: {
      target: '.puzzle',
      actions: [assign({ puzzleRequest: ({ event }) => event.puzzleRequest }), 'addHistoryEntry'],
    },
    reviewed: {
      actions: [
        stopChild('missedWin'),
        spawnChild('findMissedWin', {
          id: 'missedWin',
          input: ({ context: { game }, event }) => ({
            game,
            mistakes: event.type === 'reviewed' ? event.mistakes : [],
          }),
        }),
      ],
    },
    'xstate.done.actor.missedWin': {
      guard: ({ context, event }) => event.output !== null && Boolean(context.game?.winner),
      actions: assign({
        notice: ({ event }) => event.output && { kind: 'missedWin', puzzle: event.output },
      }),
    },
    // The offer of a puzzle is optional, and its code may not load without a network.
    'xstate.error.actor.missedWin': {},
    badLink: {
      target: '.own',
      actions: assign({ notice: ({ event }) => ({ kind: 'badLink', error: event.error }) }),
    },
    invite: {
      target: '.room',
      actions: [
        assign({ visit: ({ event }) => ({ room: null, role: event.role, isNew: true }) }),
        'addHistoryEntry',
      ],
    },
    openFile: [
      {
        guard: 'hasGame',
        target: '.guest',
        actions: [
          assign(({ event: { file } }) => ({ file, guest: importedGameIn(file) })),
          'addHistoryEntry',
          'scrollToGame',
        ],
      },
      { actions: [assign({ file: ({ event }) => event.file }), 'clearNotice', 'scrollToGame'] },
    ],
    notify: { actions: assign({ notice: ({ event }) => event.notice }) },
    dismiss: [
      { guard: 'isBadLink', actions: ['clearNotice', 'clearAddress'] },
      { actions: ['clearNotice', 'dropFile'] },
    ],
    prefer: {
      actions: [
        assign({
          preferences: ({ context, event }) => ({ ...context.preferences, ...event.change }),
        }),
        'rememberPreferences',
      ],
    },
    otherTab: { actions: assign({ own: ({ event }) => event.choices }) },
  },

  states: {
    /** The visitor's own game, which is saved. */
    own: {
      entry: ['replaceTag', 'showOwn'],
      on: {
        // An address with no game in it is a jump within the page.
        openOwn: {},
        choose: [
          { guard: 'isBackAtGuest', target: 'guest', actions: 'addHistoryEntry' },
          { actions: ['changeOwn', 'showOwn', 'rememberChoices', 'clearNotice'] },
        ],
        resume: { target: 'guest', actions: 'addHistoryEntry' },
        gameChange: { actions: ['followGame', 'keepLook', 'dropMissedWin'] },
        result: { actions: ['coach', 'keepGame'] },
        // Tabs share their games, so on one board they have to agree on whom the score is against.
        otherTab: {
          actions: assign(({ context, event: { choices } }) =>
            boardName(choices) === boardName(context.own) ? { own: choices, choices } : {},
          ),
        },
      },
    },

    /**
     * A game from a link or a file. It is kept in the address, so the visitor's own saved game is
     * untouched.
     */
    guest: {
      entry: ['replaceTag', 'showGuest', 'clearNotice', 'showGuestAddress'],
      on: {
        choose: [
          {
            guard: 'isGuestsBoard',
            actions: ['change', 'updateGuest', 'showGuestAddress', 'clearNotice'],
          },
          {
            target: 'own',
            actions: ['changeOwn', 'rememberChoices', 'addHistoryEntry', 'clearNotice'],
          },
        ],
        gameChange: {
          actions: ['followGame', 'updateGuest', 'showGuestAddress', 'dropMissedWin'],
        },
        result: { actions: 'keepGame' },
        leave: { target: 'own', actions: ['dropGuest', 'dropFile', 'clearAddress'] },
      },
    },

    /** A puzzle. The game that was on show is kept, and returns afterwards. */
    puzzle: {
      entry: ['replaceTag', 'clearNotice', 'scrollToGame'],
      initial: 'fetching',
      on: {
        leave: { target: 'own', actions: 'addHistoryEntry' },
        nextPuzzle: { target: '.fetching', actions: assign({ puzzleRequest: 'graded' }) },
      },
      states: {
        fetching: {
          entry: 'replaceTag',
          invoke: {
            src: 'loadPuzzle',
            input: ({ context }) => context.puzzleRequest,
            onDone: {
              target: 'open',
              actions: [assign({ puzzle: ({ event }) => event.output }), 'showPuzzleAddress'],
            },
            onError: {
              target: '#page.own',
              actions: assign({
                notice: ({ event }) => ({ kind: 'problem', error: event.error as Error }),
              }),
            },
          },
        },
        open: {
          on: {
            puzzleSolved: { target: 'solved', actions: 'countSolved' },
            nextPuzzle: {
              target: 'fetching',
              actions: ['passOver', assign({ puzzleRequest: 'graded' })],
            },
          },
        },
        solved: {},
      },
    },

    /** The games that have been finished here, or the replay of one. */
    past: {
      entry: ['replaceTag', 'clearNotice', 'scrollToGame'],
      initial: 'loading',
      on: {
        openPast: { actions: [assign({ past: ({ event }) => event.date }), 'scrollToGame'] },
        reviewPast: {
          target: 'guest',
          actions: [
            assign({ guest: ({ event }) => event.guest }),
            'dropFile',
            'addHistoryEntry',
            'review',
          ],
        },
        leave: { target: 'own', actions: ['dropGuest', 'addHistoryEntry'] },
      },
      states: {
        loading: {
          invoke: {
            src: 'loadPastGames',
            onDone: 'shown',
            onError: {
              target: '#page.own',
              actions: assign({
                notice: ({ event }) => ({ kind: 'problem', error: event.error as Error }),
              }),
            },
          },
        },
        shown: {},
      },
    },

    /** A game on the server. */
    room: {
      entry: ['replaceTag', 'clearNotice', 'scrollToGame'],
      initial: 'loading',
      on: {
        choose: [
          {
            guard: 'isOpponent',
            target: 'own',
            actions: ['changeOwn', 'rememberChoices', 'addHistoryEntry', 'clearNotice'],
          },
          // A host has no seat to offer a board from, so an empty table is swapped for a new one.
          {
            guard: 'isEmptyTable',
            target: 'room',
            reenter: true,
            actions: ['change', assign({ visit: { room: null, role: 'host', isNew: true } })],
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
                actions: ['followRoom', 'rememberRoom', 'keepRoomGame', 'showRoomAddress'],
              },
              { actions: assign({ room: ({ event }) => event.room }) },
            ],
          },
        },
        joined: { on: { roomChange: { actions: ['followRoom', 'rememberRoom', 'keepRoomGame'] } } },
        gone: { entry: 'forgetRoom' },
      },
    },
  },
});
