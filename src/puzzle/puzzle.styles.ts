import { css } from 'lit';
import { forbiddenCell } from '../elements/features/fouls/foul-controller.js';

export const puzzleStyles = css`
  [part='task'] {
    display: flex;
    align-items: center;
    gap: 0.1em;
    font-size: 1.2em;
    font-weight: 700;
  }

  .mark {
    --_stroke: 14;
    width: 1.6em;
    height: 1.6em;
  }

  /* It has room for two lines, so that the board never moves. */
  [part='status'] {
    display: flex;
    align-items: center;
    min-height: 3.2em;
    padding: 0.3em 0.8em;
    border: 1px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    background: var(--_surface);
    font-size: 0.9em;
  }

  [data-state='failed'] [part='status'] {
    background: color-mix(in srgb, var(--_warning) 24%, transparent);
  }

  [data-state='solved'] [part='status'],
  [data-state='failed'] [part='controls'] [part='retry'] {
    background: var(--_modal-background);
    color: var(--_modal-color);
    font-weight: 700;
  }

  [part='controls'] [part='hint'] {
    flex: none;
    padding-inline: 0.7em;
  }

  /* Three labels would need a third line, and the tag would grow. */
  @container (width < 26em) {
    [part='hint'] span,
    [part='controls']:has([part='hint']) > :not([part='hint']) .icon {
      display: none;
    }
  }

  [part='controls'] {
    container-type: inline-size;
  }

  tic-tac-toe-board::part(cell-forbidden) {
    ${forbiddenCell}
  }

  tic-tac-toe-board::part(cell-hinted) {
    z-index: 1;
    outline: 2px dashed var(--_accent);
    outline-offset: -2px;
    background: color-mix(in srgb, var(--_accent) 18%, transparent);
  }

  tic-tac-toe-board::part(cell-preview) {
    z-index: 1;
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  .board {
    position: relative;
  }

  /* It takes the pointer between turns, which is what makes Playwright wait before it clicks. */
  .shield {
    position: absolute;
    inset: 0;
  }
`;
