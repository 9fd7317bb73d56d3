import { html, nothing, svg, type TemplateResult } from 'lit';
import { format } from '../elements/locales/format.js';
import { mark } from '../elements/theme/drawings.js';
import { pathToMainLine } from '../elements/tree/reading.js';
import { continued } from '../game/tree/tree.js';
import { keyOf, mistakesIn, positionsOf } from './findings.js';
import type { AnalysisView } from './view.js';

/** A press within this many pixels of a mistake goes to it, since a finger covers several moves of a long game. */
const SNAP = 10;

/**
 * X's chances after each move of the main line, with the mistakes marked. It is a picture that takes
 * presses. The list of moves has the same mistakes for the keyboard.
 */
export function renderGraph({ snapshot, tree, messages, send }: AnalysisView): TemplateResult {
  const { context } = snapshot;
  const current = pathToMainLine(context).length;
  const positions = positionsOf(tree).slice(0, context.hidesFuture ? current + 1 : undefined);
  const last = positions.length - 1;
  const chances = positions.map((game) => context.chances.get(keyOf(game)));
  const found = mistakesIn(context);
  const mistakes = (found ?? []).map(({ move }) => move + 1).filter((move) => move <= last);
  const xOf = (move: number): number => (100 * move) / Math.max(1, last);
  const yOf = (move: number): number => 100 * (1 - (chances[move] ?? 0.5));
  const known = chances.flatMap((chance, move) => (chance === undefined ? [] : move));
  const points = known.map((move) => `${xOf(move)},${yOf(move)}`).join(' ');
  const area = `${xOf(known[0] ?? 0)},50 ${points} ${xOf(known.at(-1) ?? 0)},50`;

  function goToPress({ currentTarget, clientX }: MouseEvent): void {
    const plot = (currentTarget as Element).querySelector('.plot') as Element;
    const { left, width } = plot.getBoundingClientRect();
    const pressed = (last * (clientX - left)) / width;
    const distance = (move: number): number => Math.abs(move - pressed);
    const [nearest] = mistakes
      .filter((move) => distance(move) * width <= SNAP * last)
      .sort((a, b) => distance(a) - distance(b));
    const move = nearest ?? Math.min(last, Math.max(0, Math.round(pressed)));
    send({ type: 'follow', path: continued(tree.root).slice(0, move) });
  }

  const listed = mistakes.map((move) => `${move} ${positions[move].moves.at(-1)}`).join(', ');
  const label = listed
    ? `${messages.graph}. ${format(messages.mistakes, { moves: listed })}`
    : messages.graph;
  // The two inner drawings each show one half of the same area, in that side's colour.
  return html`<div
    part="graph"
    role="img"
    aria-label=${label}
    aria-busy=${!found && context.maySearch}
    @click=${goToPress}
  >
    <div class="sides">${mark('x')}${mark('o')}</div>
    <svg class="plot">
      <svg height="50%" viewBox="0 0 100 50" preserveAspectRatio="none">
        <polygon class="x" points=${area} />
      </svg>
      <svg y="50%" height="50%" viewBox="0 50 100 50" preserveAspectRatio="none">
        <polygon class="o" points=${area} />
      </svg>
      <line class="middle" x2="100%" y1="50%" y2="50%" />
      <svg class="curve" viewBox="0 0 100 100" preserveAspectRatio="none">
        <polyline points=${points} />
      </svg>
      ${last > 0 ? svg`<line class="current" x1="${xOf(current)}%" x2="${xOf(current)}%" y2="100%" />` : nothing}
      ${mistakes.map((move) => svg`<circle data-mistake cx="${xOf(move)}%" cy="${yOf(move)}%" r="4.5" />`)}
    </svg>
  </div>`;
}
