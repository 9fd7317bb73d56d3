import { format } from '../elements/locales/format.js';
import { ICONS } from '../elements/theme/drawings.js';
import type { Button } from '../elements/panel/buttons.js';
import type { Names } from '../elements/panel/view.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import { isOver, resultOf, type LiveContext } from './context.js';
import { requestToAnswer } from './intentions.js';
import type { AllLiveMessages } from './messages.js';
import type { AnyOffer } from './protocol.js';

type Method =
  'reset' | 'undo' | 'offerDraw' | 'abort' | 'accept' | 'decline' | 'resign' | 'sit' | 'stand';
export type Press = (method: Method, side?: Player) => void;

const FLAG = 'M6 21V4m0 1h12l-3 4 3 4H6';
const EQUAL = 'M5 9h14M5 15h14';
const STOP = 'M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16M6.5 6.5l11 11';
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

  if (standing === 'asking' || standing === 'queued')
    return [button('sit', ICONS.close, messages.cancel, 'decline')];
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
  const asking = (type: AnyOffer['type'], usual: Button): Button =>
    offer?.type === type ? button(usual.part, ICONS.close, messages.cancel, 'decline') : usual;
  const canUndo = hasFriend && game.plays[side] > 0 && !resultOf(room);
  const buttons = [
    asking('reset', button('new-game', ICONS['new-game'], messages.newGame, 'reset', hasFriend)),
    asking('undo', button('undo', ICONS.undo, messages.undo, 'undo', canUndo)),
  ];
  if (!isOver(context)) buttons.push(button('resign', FLAG, messages.resign, 'resign', hasFriend));
  if (!isOver(context) && side && protocol >= 4) {
    const canAbort = game.moves.length < 2 && !room?.clock?.running && offer?.type !== 'draw';
    buttons.push(
      canAbort
        ? button('abort', STOP, messages.abort, 'abort', hasFriend)
        : asking('draw', button('draw', EQUAL, messages.draw, 'offerDraw', hasFriend)),
    );
  }
  if (side && protocol > 1) buttons.push(button('stand', STAND, messages.stand, 'stand'));
  return buttons;
}

/** A watcher's choices: the free seats and one that was theirs, or else those whose holders are away. */
function seatsToOffer({ room, side, claim, presence, protocol }: LiveContext): Player[] {
  if (!room || side || protocol < 2) return [];
  const sides = ['x', 'o'] as const;
  const sure = sides.filter((seat) => !room.seats[seat] || seat === claim);
  if (sure.length > 0) return sure;
  const away = sides.filter((seat) => presence[seat] === 0);
  // Either the other holder agrees, or with both away, another watcher takes the other seat.
  if (away.length < 2) return room.request && protocol < 4 ? [] : away;
  return protocol > 2 ? away.filter((seat) => seat !== room.request?.side) : [];
}
