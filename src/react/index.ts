// Types only: importing this declares the tags for React's JSX.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { TicTacToeAnalysis, TicTacToeAnalysisEventMap } from '../analysis/index.js';
import type { TicTacToeBoard, TicTacToeBoardEventMap } from '../elements/board/index.js';
import type { TicTacToeEventMap } from '../elements/events/events.js';
import type { TicTacToe } from '../elements/index.js';
import type { TicTacToeSettings } from '../elements/tic-tac-toe-settings.js';
import type { GameOptions, MoveList } from '../game/types.js';
import type { TicTacToeLiveEventMap } from '../live/events.js';
import type { TicTacToeLiveSettings } from '../live/live-settings.js';
import type { TicTacToeLive } from '../live/tic-tac-toe-live.js';
import type { TicTacToePuzzle, TicTacToePuzzleEventMap } from '../puzzle/index.js';
import type { TicTacToeReplay, TicTacToeReplayEventMap } from '../replay/index.js';
import type { Computer } from '../machine/match.js';

/** What these settings take. A mapped type would give only what they read back. */
interface Accepted {
  inARow: number | string;
  strength: number | string;
  delay: number | string;
  seed: number | string;
  move: number | string;
  moves: MoveList;
  position: GameOptions['position'];
  computer: Computer | '' | boolean;
  server: string | URL;
  clock: number | string;
}

/** `inARow` as `in-a-row`. */
type Attribute<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Attribute<Rest>}`
  : '';

/** Each setting, by the name of its property and of its attribute. */
type SettingProps<Settings> = {
  [Name in keyof Settings as Name | Attribute<Name>]?:
    (Name extends keyof Accepted ? Accepted[Name] : Settings[Name]) | null;
};

/** React listens for `game-change` when it is given `ongame-change`. */
type EventProps<Events> = {
  [Type in Exclude<keyof Events, keyof HTMLElementEventMap> & string as `on${Type}`]?: (
    event: Events[Type],
  ) => unknown;
};

type Props<Tag, Settings, Events> = DetailedHTMLProps<HTMLAttributes<Tag>, Tag> &
  SettingProps<Settings> &
  EventProps<Events> & { class?: string };

export type TicTacToeProps = Props<TicTacToe, TicTacToeSettings, TicTacToeEventMap>;
export type TicTacToeLiveProps = Props<TicTacToeLive, TicTacToeLiveSettings, TicTacToeLiveEventMap>;
export type TicTacToeBoardProps = Props<
  TicTacToeBoard,
  Pick<TicTacToeBoard, keyof typeof TicTacToeBoard.properties>,
  TicTacToeBoardEventMap
>;
export type TicTacToeReplayProps = Props<
  TicTacToeReplay,
  Pick<TicTacToeReplay, keyof typeof TicTacToeReplay.properties>,
  TicTacToeReplayEventMap
>;
export type TicTacToePuzzleProps = Props<
  TicTacToePuzzle,
  Pick<TicTacToePuzzle, keyof typeof TicTacToePuzzle.properties>,
  TicTacToePuzzleEventMap
>;
export type TicTacToeAnalysisProps = Props<
  TicTacToeAnalysis,
  Pick<TicTacToeAnalysis, keyof typeof TicTacToeAnalysis.properties>,
  TicTacToeAnalysisEventMap
>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as one
  namespace JSX {
    interface IntrinsicElements {
      'tic-tac-toe': TicTacToeProps;
      'tic-tac-toe-board': TicTacToeBoardProps;
      'tic-tac-toe-replay': TicTacToeReplayProps;
      'tic-tac-toe-puzzle': TicTacToePuzzleProps;
      'tic-tac-toe-analysis': TicTacToeAnalysisProps;
      'tic-tac-toe-live': TicTacToeLiveProps;
    }
  }
}
