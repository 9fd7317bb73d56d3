import { css } from 'lit';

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

  .board {
    position: relative;
  }

  /* It takes the pointer between turns, which is what makes Playwright wait before it clicks. */
  .shield {
    position: absolute;
    inset: 0;
  }
`;
