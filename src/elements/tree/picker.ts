import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Found } from '../../game/records/read-file.js';
import { format } from '../locales/format.js';
import type { ReadingView } from './reading-view.js';
import { resultOf, titleOf, type Naming } from './sentences.js';

/** A longer list would block the page while it is drawn, so a second list then picks the range. */
const GAMES_PER_RANGE = 500;
const LONGEST_DETAIL = 40;

/** The list from which one of a file's games is picked, if it has several. */
export function renderPicker({
  reading,
  naming,
  send,
}: ReadingView): TemplateResult | typeof nothing {
  const { games, index, hidesFuture } = reading;
  if (games.length < 2) return nothing;
  const { messages, look } = naming;
  const start = index - (index % GAMES_PER_RANGE);
  const pickedIn = ({ target }: Event): number => (target as HTMLSelectElement).selectedIndex;
  // They are not drawn again at each move. Those of another file or range are new elements, since an
  // option that a person has picked ignores its attribute.
  const options = guard([games, start, messages, look, hidesFuture], () =>
    keyed(
      {},
      games
        .slice(start, start + GAMES_PER_RANGE)
        .map((found, at) =>
          renderOption(
            `${start + at + 1}. ${entryText(found, naming, hidesFuture)}`,
            start + at === index,
          ),
        ),
    ),
  );
  const ranges = Array.from({ length: Math.ceil(games.length / GAMES_PER_RANGE) }, (_, at) => {
    const from = at * GAMES_PER_RANGE;
    const to = Math.min(games.length, from + GAMES_PER_RANGE);
    return renderOption(format(messages.gameRange, { from: from + 1, to }), from === start);
  });
  const rangePicker = html`<select
    aria-label=${format(messages.gameRange, { from: 1, to: games.length })}
    .selectedIndex=${start / GAMES_PER_RANGE}
    @change=${(event: Event) => send({ type: 'pick', index: pickedIn(event) * GAMES_PER_RANGE })}
  >
    ${ranges}
  </select>`;
  return html`${ranges.length > 1 ? rangePicker : nothing}<select
      part="games"
      aria-label=${messages.game}
      .selectedIndex=${index - start}
      @change=${(event: Event) => send({ type: 'pick', index: start + pickedIn(event) })}
    >
      ${options}
    </select>`;
}

function renderOption(text: string, isSelected: boolean): TemplateResult {
  return html`<option ?selected=${isSelected} .textContent=${text}></option>`;
}

function entryText(found: Found, naming: Naming, hidesResult: boolean): string {
  if ('error' in found) return naming.messages.unreadable;
  // A record writes question marks or a dash for what is not known.
  const [date, round] = [found.date, found.round].map((text = '') =>
    /[\p{L}\d]/u.test(text) ? text.slice(0, LONGEST_DETAIL).trim() : '',
  );
  return [
    titleOf(found.record, naming),
    date,
    round && format(naming.messages.round, { round }),
    !hidesResult && resultOf(found.record, naming),
  ]
    .filter(Boolean)
    .join(' · ');
}
