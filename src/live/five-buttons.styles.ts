import { css } from 'lit';

/**
 * Draw or Abort makes five buttons. They take the lines that four do, so that the tag is no taller with
 * it. A label that does not fit even so is cut short.
 */
export const fiveButtonStyles = css`
  [data-five-buttons] [part='controls'] {
    flex-wrap: nowrap;
  }

  [data-five-buttons] [part='controls'] button {
    flex: 1 1 auto;
    min-width: 0;
    padding-inline: 0.2em;
  }

  /* These two labels can wrap, so they give up their width before any other is cut. */
  [data-five-buttons] [part='controls'] button:is([part='new-game'], [part='stand']) {
    flex-shrink: 1000;
    min-width: min-content;
  }

  [data-five-buttons] [part='controls'] span {
    max-width: 100%;
    overflow-x: clip;
    text-overflow: ellipsis;
  }

  @container (width < 40em) {
    [data-five-buttons] [part='controls'] button {
      flex-direction: column;
      gap: 0;
    }
  }

  /* Beside the board there are two lines, and the last three buttons share the second. */
  @container orientation (width > 10em) {
    @container available (height >= 12em) {
      [data-five-buttons] [part='controls'] {
        flex-wrap: wrap;
      }

      [data-five-buttons] .game [part='controls'] button {
        flex: 1 1 40%;
        flex-direction: row;
        gap: 0.3em;
      }

      [data-five-buttons] .game [part='controls'] button:nth-child(n + 3) {
        flex: 1 1 25%;
        flex-direction: column;
        gap: 0;
      }

      [data-five-buttons] [part='controls'] button:nth-child(n + 3) .icon {
        height: 1em;
      }
    }
  }
`;
