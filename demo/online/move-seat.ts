// Carrying a seat from one browser to another.
import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import type { Names, Online, RoomReport } from './online.js';

/** Tells someone who came to play, and found both players there, how to get a seat that is their own. */
export function moveSeatView({ visit, report }: Online): TemplateResult | typeof nothing {
  const { connection, side, seats } = report?.room ?? {};
  const isShutOut = connection === 'online' && !side && seats?.x?.present && seats.o?.present;
  if (visit.role !== 'player' || !isShutOut) return nothing;
  return html`<p id="move-seat" class="help" role="status">
    ${msg('Is one of these seats yours? Close the game in your other browser, and then you can take the seat here.')}
  </p>`;
}

/**
 * The names that a watcher has last seen in the seats. They outlast Leave seat, so that a name can follow
 * its player. There are none once the visitor has had a seat.
 */
export function namesSeen(
  before: Names | null,
  { room: { side, seats } }: RoomReport,
): Names | null {
  if (!before || side) return null;
  return { x: seats.x ? seats.x.name : before.x, o: seats.o ? seats.o.name : before.o };
}
