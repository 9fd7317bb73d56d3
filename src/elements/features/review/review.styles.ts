import { css } from 'lit';

/** A review takes over the places of the score and the status, so the board does not move. */
export const reviewStyles = css`
  .game[data-showing='review'] :is([part='score'], .goal) {
    display: none;
  }

  [data-showing='review'] [part='status'] {
    -webkit-line-clamp: 5;
    font-size: 0.95em;
    font-weight: 600;
    line-height: 1.15;
  }

  /* Five labelled buttons take two rows on a phone, and one where their labels fit under their icons. */
  .game[data-showing='review'] [part='controls'] button {
    flex: 1 1 auto;
    flex-direction: row;
    gap: 0.3em;
    font-size: 0.82em;
  }

  /* Its label turns into Pause, which should not move the others to another row. */
  @container (19em <= width < 28em) {
    .game[data-showing='review'] [part='controls'] [part='show-win'] {
      flex-basis: 9.5em;
    }
  }

  @container (28em <= width < 40em) {
    .game[data-showing='review'] [part='controls'] button {
      flex-direction: column;
      gap: 0;
    }
  }

  /* A review speaks of squares by name, and a small board has no coordinates. */
  [data-showing='review'] .sheet:not(.large) tic-tac-toe-cell::after {
    content: attr(square) / '';
    position: absolute;
    inset: auto 7% 4% auto;
    font-size: max(11px, 0.75em);
  }

  .progress {
    display: grid;
    align-items: center;
  }

  progress {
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

  tic-tac-toe-cell[data-style='mistake'] {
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
        height: clamp(2.9em, 100cqh - 15em, 7.2em);
        overflow: hidden auto;
      }

      .game[data-showing='review'] .headline {
        min-height: min(7.8em, 34cqh);
      }
    }
  }

  @media (forced-colors: active) {
    [part='move'][aria-current] {
      border: 2px solid Highlight;
    }
  }
`;
