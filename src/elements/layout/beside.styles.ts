import { css } from 'lit';

/**
 * The panel beside the board, where that makes the board larger. layout.styles.ts defines the
 * `orientation` container.
 */
export const besideStyles = css`
  @container orientation (width > 10em) {
    .game {
      --_board: min(100cqi - var(--_beside-ems) * 1em, 100cqh * var(--_aspect) + 0.5em);
      grid-template:
        'field .' 1fr
        'field score' auto
        'field headline' auto
        'field controls' auto
        'field .' 1fr
        / var(--_board) minmax(0, 1fr);
      column-gap: 1.2em;
      width: min(100cqi, var(--_board) + 20em);
      height: auto;
      min-height: min(100cqh, max(19em, var(--_board) / var(--_aspect)));
      max-height: 100cqh;
      font-size: var(--_beside-em);
    }

    .game .headline {
      flex-flow: column;
      align-items: stretch;
      justify-content: center;
      min-height: min(7.8em, 42cqh);
    }

    [part='controls'] {
      padding: 0;
    }

    @container available (height >= 12em) {
      [part='score'] {
        grid-template: 'x ties' 1fr 'o ties' 1fr / minmax(0, 1fr) fit-content(30%);
        gap: 0.4em;
        min-height: min(5.2em, 27cqh);
      }

      .game .goal {
        display: block;
      }

      [part='controls'] {
        min-height: min(5.8em, 30cqh);
      }

      .game [part='controls'] button {
        flex: 1 1 40%;
        flex-direction: row;
        gap: 0.3em;
      }

      [part='controls'] button span {
        position: static;
        width: auto;
        clip-path: none;
      }
    }

    /* A low box has one line each for the score, the status and the buttons. */
    @container available (height < 12em) {
      [part='score'],
      [part='controls'] {
        min-height: 0;
      }

      .game .goal {
        display: none;
      }
    }
  }
`;
