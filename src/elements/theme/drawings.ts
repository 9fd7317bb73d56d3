import { html, type TemplateResult } from 'lit';
import type { Player } from '../../game/types.js';
import { MARK_PATHS } from '../picture/strokes.js';

/** A player's mark, or by its styles a stone or an image. Every stroke has a length of 1, so that one animation can draw any of them. */
export function mark(player: Player, className = ''): TemplateResult {
  return player === 'x'
    ? html`<svg class="mark x ${className}" viewBox="0 0 100 100" aria-hidden="true">
        <path d=${MARK_PATHS.x[0]} pathLength="1" />
        <path d=${MARK_PATHS.x[1]} pathLength="1" />
      </svg>`
    : html`<svg class="mark o ${className}" viewBox="0 0 100 100" aria-hidden="true">
        <path d=${MARK_PATHS.o[0]} pathLength="1" />
      </svg>`;
}

export const ICONS = {
  'new-game': 'M12 5v14M5 12h14',
  undo: 'M8.5 4.5 4 9l4.5 4.5M4 9h10.5a5 5 0 0 1 0 10H10',
  redo: 'M15.5 4.5 20 9l-4.5 4.5M20 9H9.5a5 5 0 0 0 0 10H14',
  hint: 'M9.5 16.5c0-3-3.5-3.5-3.5-7.5a6 6 0 0 1 12 0c0 4-3.5 4.5-3.5 7.5zM10 20.5h4',
  review: 'M15.5 15.5 20 20M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13',
  previous: 'm14.5 6-6 6 6 6',
  next: 'm9.5 6 6 6-6 6',
  play: 'M8 5.5v13l10-6.5z',
  pause: 'M9 6v12m6-12v12',
  close: 'm7 7 10 10m0-10L7 17',
};

export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${path} />
  </svg>`;
}
