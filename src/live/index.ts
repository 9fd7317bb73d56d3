import './register.js';

export {
  RoomChangeEvent,
  type Connection,
  type Ending,
  type RoomState,
  type Seat,
  type TicTacToeLiveEventMap,
} from './events.js';
export type { AllLiveMessages as CompleteLiveMessages, LiveMessages } from './messages.js';
export type { Offer, TimeLeft } from './protocol.js';
export { TicTacToeLive } from './tic-tac-toe-live.js';
