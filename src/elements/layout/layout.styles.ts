import { css } from 'lit';

/**
 * Fits the game to its space, with no script. From the outside in:
 *
 * - `.frame` takes the tag's width, and its height if the page gave it one.
 * - `.width` lets the boxes inside it measure that width, and asks for a height to match.
 * - `.space` is the room that there is: whatever came of those two.
 * - `.gauge` decides whether the panel goes beside the board.
 * - `.game` is the grid of panel and `.field`, and the board is the largest that fits the field.
 */
export const layoutStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .frame,
  .width {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }

  .frame {
    /* The height of the panel above and below the board, and its width beside it. */
    --_stacked: 11.2em;
    --_beside: 15.2em;
    /* A wide board gains little from the side layout, so on a short screen it has to give way. */
    --_tallest: min(64svh + 1.5em, max(100svh - 12.5em, (1.1 - var(--_aspect)) * 9999px));
    --_aspect: (var(--_columns) / var(--_rows));
    width: 100%;
    height: 100%;
    max-width: var(--ttt-max-width, none);
    margin-inline: auto;
    break-inside: avoid;
  }

  /* A container has no width of its own, so this gives one to flex items, floats and dialogs. */
  .frame::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(12.5em, calc(19em + 1em * var(--_columns)));
    overflow: hidden;
  }

  .width {
    container-type: inline-size;
    position: relative;
  }

  /*
   * Left to itself, the game is as tall as its width calls for, but fits the screen in whichever
   * layout gives the larger board. The limits are shares of the screen with no length taken off,
   * so zooming cannot shrink the board. A page that sets --ttt-max-width lifts them: by its length,
   * or, if it is "none", by making the max-height invalid.
   */
  .width::before {
    --_board-beside: min((100cqi - var(--_beside)) / var(--_aspect), 84svh + 2.15em);
    --_board-stacked: min(100cqi, var(--ttt-max-width, var(--_tallest) * var(--_aspect))) /
      var(--_aspect);
    content: '';
    display: block;
    height: calc(100cqi / var(--_aspect) + var(--_stacked));
    max-height: clamp(
      max(var(--_board-beside), 15em),
      (var(--_board-stacked) - var(--_board-beside)) * 9999,
      var(--_board-stacked) + var(--_stacked)
    );
  }

  .width::before,
  .space {
    font-size: clamp(0.75em, 4.2cqi, 1em);
  }

  .space {
    container-type: size;
    position: absolute;
    inset: 0;
  }

  @media (orientation: portrait) {
    .frame {
      --_tallest: max(64svh, min(78svh, 100svh - 13em));
    }
  }

  /* At the highest zooms, a board that can be read matters more than one that needs no scrolling. */
  @media (height < 18em) and (width < 34em) {
    .width::before {
      max-height: none;
    }
  }

  /*
   * A container query cannot use a custom property, but it can use the container's font size. So
   * that is set to a tenth of the width beyond which the board is larger with the panel beside it.
   */
  .gauge {
    container: gauge / inline-size;
    height: 100%;
    font-size: calc((var(--_beside) + max(0px, 100cqh - var(--_stacked)) * var(--_aspect)) / 10);
  }

  .centre {
    display: grid;
    place-items: center;
    height: 100%;
    font-size: medium;
  }

  .game {
    display: grid;
    grid-template: 'score' 2.9em 'headline' 4.2em 'field' minmax(0, 1fr) 'controls' 4.1em / minmax(
        0,
        1fr
      );
    width: min(100cqi, max(24em, (100cqh - var(--_stacked)) * var(--_aspect)));
    height: min(100cqh, 100cqi / var(--_aspect) + var(--_stacked));
    font-size: clamp(0.75em, min(4.2cqi, 5.3cqh), 1em);
  }

  [part='score'],
  [part='moves'],
  progress {
    grid-area: score;
  }

  .headline {
    container-type: size;
    grid-area: headline;
  }

  .field {
    container-type: size;
    grid-area: field;
    display: grid;
    place-items: center;
  }

  [part='controls'] {
    container-type: inline-size;
    grid-area: controls;
  }

  @container gauge (width > 10em) {
    .game {
      --_board: min(100cqi - var(--_beside), 100cqh * var(--_aspect) + 0.5em);
      grid-template:
        'field .' 1fr
        'field score' minmax(3em, 5.4em)
        'field headline' minmax(6.5em, 8em)
        'field controls' minmax(4em, 6em)
        'field .' 1fr
        / var(--_board) minmax(0, 1fr);
      column-gap: 1.2em;
      width: min(100cqi, var(--_board) + 20em);
      height: 100cqh;
    }

    [part='score'] {
      grid-template: 'x ties' minmax(0, 1fr) 'o ties' minmax(0, 1fr) / minmax(0, 1fr) fit-content(
          30%
        );
      gap: 0.4em;
    }

    [part='moves'] {
      flex-wrap: wrap;
      align-content: start;
      overflow: hidden auto;
    }

    .game .headline {
      flex-flow: column;
      align-items: stretch;
      justify-content: center;
    }

    [part='status'],
    .goal,
    .note {
      flex: none;
    }

    [part='controls'] {
      flex-wrap: wrap;
      padding: 0;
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
`;
