import { css } from 'lit';

/**
 * The game's natural height. It follows from the width, up to a share of the window's height.
 *
 * A window may follow the game's height, as an iframe that is kept as tall as its content does. Two
 * rules make that loop converge. From 20em up, a taller window never gives a lower game, and the window
 * never limits the game to less than 20em. And a window too low for any game is no limit at all.
 */
export const naturalHeightStyles = css`
  .height-spacer {
    /*
     * The limits of a stacked board's height. The em term keeps the board from shrinking when the page
     * is zoomed.
     */
    --_tallest: (64svh + 1.5em);
    --_lowest: (20em - var(--_panel));
    --_lowest-game: 20em;
    --_beside: (var(--_beside-ems) * var(--_stacked-em));
    container-type: inline-size;
    display: grid;
    grid-auto-rows: max-content;
    overflow: hidden;
  }

  /*
   * A wide board gains little from a panel beside it, so in a low window the board shrinks to fit above
   * the buttons.
   */
  [data-wide] .height-spacer {
    --_tallest: min(64svh + 1.5em, 100svh - var(--_panel) - 1.3em);
    --_lowest: max(20em - var(--_panel), 20em / var(--_aspect));
  }

  @media (orientation: portrait) {
    .frame .height-spacer {
      --_tallest: max(64svh + 1.5em, min(78svh, 100svh - 13em));
    }
  }

  /* The size of an embedded video, or of a small phone on its side: the game just fits. */
  @media (15em < height < 20em) {
    .frame .height-spacer {
      --_lowest: (18em - var(--_panel));
      --_lowest-game: 15em;
    }
  }

  @media (height <= 15em) {
    .frame .height-spacer {
      --_tallest: 20em;
    }
  }

  /* At the highest zooms, a board that can be read matters more than one that needs no scrolling. */
  @media (height < 18em) and (width < 34em) {
    .frame .height-spacer {
      --_tallest: (100vw / var(--_aspect));
    }
  }

  /*
   * Empty boxes the size of the stacked board and the panel. The panel's box wraps, unless it fits
   * beside the board's.
   */
  .height-spacer > div {
    grid-area: 1 / 1;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
  }

  .height-spacer > div::before {
    /*
     * This property is valid only if the page sets --ttt-max-width. It then makes max-width invalid,
     * which removes the default limit.
     */
    --_lifted: var(--ttt-max-width) lifted;
    content: '';
    width: 100%;
    max-width: var(--_lifted, calc(max(var(--_lowest), var(--_tallest)) * var(--_aspect)));
    aspect-ratio: var(--_columns) / var(--_rows);
  }

  .height-spacer > div::after {
    content: '';
    width: calc(var(--_beside));
    height: calc(var(--_panel));
  }

  /*
   * An empty box the size of the board with the panel beside it. It is the taller box only when the
   * panel fits there.
   */
  .height-spacer::after {
    content: '';
    grid-area: 1 / 1;
    height: calc((100cqi - var(--_beside)) / var(--_aspect));
    min-height: min(var(--_lowest-game), 100cqi / var(--_aspect) + var(--_panel));
    max-height: calc(84svh + 2.15em);
  }
`;
