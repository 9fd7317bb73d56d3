import { format } from '../elements/locales/format.js';
import { ICONS } from '../elements/theme/drawings.js';
import type { Button } from '../elements/panel/buttons.js';
import type { Names } from '../elements/panel/view.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import { isOver, type LiveContext } from './context.js';
import { requestToAnswer } from './intentions.js';
import type { AllLiveMessages } from './messages.js';
import type { Ask } from './protocol.js';

type Method = Ask | 'accept' | 'decline' | 'resign' | 'sit' | 'stand';
export type Press = (method: Method, side?: Player) => void;

const FLAG = 'M6 21V4m0 1h12l-3 4 3 4H6';
const TICK = 'm5 12.5 4.5 4.5L19 7.5';
const SIT = 'M14 4h5v16h-5M4 12h10m-4-4 4 4-4 4';
const STAND = 'M10 4H5v16h5m0-8h10m-4-4 4 4-4 4';

export function buttonsOf(
  context: LiveContext,
  isOnline: boolean,
  sides: Names,
  messages: AllLiveMessages,
  press: Press,
): Button[] {
  const { game, room, side, standing, protocol } = context;
  const button = (
    part: string,
    icon: string,
    label: string,
    method: Method,
    isEnabled = true,
    seat?: Player,
  ): Button => ({
    part,
    icon,
    label,
    isEnabled: isOnline && isEnabled,
    press: () => press(method, seat),
  });

  if (standing === 'asking') return [button('sit', ICONS.close, messages.cancel, 'decline')];
  const seats = seatsToOffer(context).map((seat) =>
    button('sit', SIT, format(messages.sit, { mark: sides[seat] }), 'sit', true, seat),
  );
  if (seats.length > 0) return seats;

  const offer = side && room?.offer;
  if (requestToAnswer(context) ?? (offer && offer.by !== side)) {
    return [
      button('accept', TICK, messages.accept, 'accept'),
      button('decline', ICONS.close, messages.decline, 'decline'),
    ];
  }

  const hasFriend = side !== null && Boolean(room?.seats[opponentOf(side)]);
  // The button that made an offer takes it back, so focus stays where it is.
  const asking = (
    type: Ask,
    part: 'new-game' | 'undo',
    label: string,
    isEnabled: boolean,
  ): Button =>
    offer?.type === type
      ? button(part, ICONS.close, messages.cancel, 'decline')
      : button(part, ICONS[part], label, type, isEnabled);
  return [
    asking('reset', 'new-game', messages.newGame, hasFriend),
    asking('undo', 'undo', messages.undo, hasFriend && game.plays[side] > 0 && !room?.resigned),
    ...(isOver(context) ? [] : [button('resign', FLAG, messages.resign, 'resign', hasFriend)]),
    ...(side && protocol > 1 ? [button('stand', STAND, messages.stand, 'stand')] : []),
  ];
}

/** A watcher's choices: the free seats and one that was theirs, or else those whose holders are away. */
function seatsToOffer({ room, side, claim, presence, protocol }: LiveContext): Player[] {
  if (!room || side || protocol < 2) return [];
  const sides = ['x', 'o'] as const;
  const sure = sides.filter((seat) => !room.seats[seat] || seat === claim);
  if (sure.length > 0) return sure;
  const away = sides.filter((seat) => presence[seat] === 0);
  // Either the other holder agrees, or with both away, another watcher takes the other seat.
  if (away.length < 2) return room.request ? [] : away;
  return protocol > 2 ? away.filter((seat) => seat !== room.request?.side) : [];
}
