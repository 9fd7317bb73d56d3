import { css } from 'lit';

/**
 * The game's natural height. It follows from the width, up to a share of the window's height.
 *
 * An iframe may be kept as tall as its content, and so follow the game's height. Two rules make that loop
 * converge. From 20em up, a taller iframe never gives a lower game, and it never limits the game to less
 * than 20em. And one that is too low for any game is no limit at all. A top-level window needs neither.
 */
export const naturalHeightStyles = css`
  .height-spacer {
    /*
     * The limits of a stacked board's height. The em term keeps the board from shrinking when the page
     * is zoomed.
     */
    --_tallest: (64svh + 1.5em);
    --_lowest: 0px;
    /* The limits of the game's height with the panel beside the board. */
    --_tallest-game: (84svh + 2.15em);
    --_lowest-game: 15em;
    --_beside: (var(--_beside-ems) * var(--_stacked-em));
    container-type: inline-size;
    display: grid;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    overflow: hidden;
  }

  /*
   * A wide board gains little from a panel beside it, so in a low window the board shrinks to fit above
   * the buttons.
   */
  [data-wide] .height-spacer {
    --_tallest: min(64svh + 1.5em, 100svh - var(--_panel) - 1.3em);
  }

  @media (orientation: portrait) {
    .frame .height-spacer {
      --_tallest: max(64svh + 1.5em, min(78svh, 100svh - 13em));
    }
  }

  /* On a small phone on its side, the panel's type is smaller, so it fits beside the board sooner. */
  @media (height < 21em) {
    :not([data-in-iframe]) > .height-spacer > div {
      --_beside: 12.1em;
    }
  }

  /* On paper, the game leaves room on its page for some text. */
  @media print {
    .frame:not([data-in-iframe]) .height-spacer {
      --_tallest: (62svh - var(--_panel));
      --_tallest-game: 62svh;
    }
  }

  [data-in-iframe] .height-spacer {
    --_lowest: (20em - var(--_panel));
    --_lowest-game: 20em;
  }

  [data-in-iframe]:where([data-wide]) .height-spacer {
    --_lowest: max(20em - var(--_panel), 20em / var(--_aspect));
  }

  /* In an iframe the size of an embedded video, the game just fits. */
  @media (15em < height < 20em) {
    [data-in-iframe] .height-spacer {
      --_lowest: (18em - var(--_panel));
      --_lowest-game: 15em;
    }
  }

  @media (height <= 15em) {
    [data-in-iframe] .height-spacer {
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
    max-height: calc(var(--_tallest-game));
  }
`;
