import { css } from 'lit';

/** A review takes over the places of the score and the status, so the board does not move. */
export const reviewStyles = css`
  .game[data-review] :is([part='score'], .goal) {
    display: none;
  }

  [data-review] [part='status'] {
    -webkit-line-clamp: 5;
    font-size: 0.95em;
    font-weight: 600;
    line-height: 1.15;
  }

  /* Arrows and a cross need no words, which leaves the room to the buttons that do. */
  .game [part='controls'] :is([part='previous'], [part='next'], [part='close-review']) {
    flex: 1 0 2.6em;
    min-width: 0;
  }

  .game :is([part='previous'], [part='next'], [part='close-review']) span {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  progress {
    align-self: center;
    width: 100%;
    accent-color: var(--_accent);
  }

  [part='moves'] {
    position: relative;
    display: flex;
    gap: 0.25em;
    margin: 0;
    padding: 0;
    overflow: auto hidden;
    list-style: none;
    scrollbar-width: thin;
  }

  [part='move'] {
    align-items: baseline;
    gap: 0.25em;
    padding: 0.45em 0.6em;
    border-bottom: 3px solid var(--_player);
    border-radius: 0.4em;
    background: var(--_surface);
    font-size: 0.9em;
    direction: ltr;
  }

  [part='move'] small {
    font-weight: 400;
  }

  [part='move'][data-mistake] {
    background: color-mix(in srgb, var(--_warning) 30%, transparent);
  }

  /* A question mark, as in chess, so that colour is not the only sign. */
  [part='move'][data-mistake]::after {
    content: '?';
    font-weight: 800;
  }

  [part='move'][aria-current] {
    --_accent: currentColor;
    background: var(--_modal-background);
    color: var(--_modal-color);
  }

  tic-tac-toe-cell[data-mistake] {
    z-index: 1;
    outline: 3px solid var(--_warning);
    outline-offset: -2px;
    background: color-mix(in srgb, var(--_warning) 22%, transparent);
  }

  @container gauge (width > 10em) {
    @container room (height >= 12em) {
      [part='moves'] {
        flex-wrap: wrap;
        align-content: start;
        height: min(7.2em, 27cqh);
        overflow: hidden auto;
      }
    }
  }

  @media (forced-colors: active) {
    [part='move'][aria-current] {
      border: 2px solid Highlight;
    }
  }
`;
