import { css } from 'lit';

/** A review takes over the places of the score and the status, so the board does not move. */
export const reviewStyles = css`
  .game[data-reviewing] :is([part='score'], .goal) {
    display: none;
  }

  [data-reviewing] [part='status'] {
    -webkit-line-clamp: 5;
    font-size: 0.95em;
    font-weight: 600;
    line-height: 1.15;
  }

  [data-reviewing] [part='controls'] {
    gap: 0.2em;
    padding-top: 0.25em;
  }

  .game[data-reviewing] [part='controls'] button {
    flex: 1 1 auto;
    flex-direction: row;
    gap: 0.3em;
    font-size: 0.82em;
  }

  /* On a phone, five labelled buttons take two low rows, in the height of the game's one. */
  @container (19em <= width < 34em) {
    .game[data-reviewing] [part='controls'] button {
      min-height: 0;
      padding: 0 0.5em;
    }

    /* The label of Show the win changes to Pause. A fixed width keeps the other buttons in their rows. */
    .game[data-reviewing] [part='controls'] [part='show-win'] {
      flex-basis: 9.5em;
    }
  }

  @container (19em <= width < 23em) {
    [data-reviewing] [part='controls'] .icon {
      display: none;
    }
  }

  @container (34em <= width < 40em) {
    .game[data-reviewing] [part='controls'] button {
      flex-direction: column;
      gap: 0;
    }
  }

  /* A review speaks of squares by name, and a small board has no coordinates. */
  [data-reviewing] .tiled tic-tac-toe-cell::after {
    content: attr(square);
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

  tic-tac-toe-cell[data-style='mistake'] {
    z-index: 1;
    outline: 3px solid var(--_warning);
    outline-offset: -2px;
    background: color-mix(in srgb, var(--_warning) 22%, transparent);
  }

  @container orientation (width > 10em) {
    @container available (height >= 12em) {
      [part='moves'] {
        flex-wrap: wrap;
        align-content: start;
        height: clamp(2.9em, 100cqh - 15em, 7.2em);
        overflow: hidden auto;
      }

      .game[data-reviewing] .headline {
        min-height: min(7.8em, 34cqh);
      }
    }
  }
`;
