import { css } from 'lit';

/**
 * The game has a natural size, which follows from its width. If the page gives it a box, it fits that.
 *
 * - `.frame` is the tag's content box.
 * - `.height-spacer` is empty. It gives the frame its height, unless the page has.
 * - `.size-container` covers the frame, so that what is in it can be sized in `cqi` and `cqh`.
 * - `.orientation-query` decides whether the panel is stacked above and below the board, or stands beside it.
 * - `.game` is the grid of panel and `.field`, and the board is the largest that fits the field.
 *
 * All of it works without a script. fit.ts corrects `--_panel-ems` and sets `data-natural-height`.
 */
export const layoutStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    writing-mode: horizontal-tb;
  }

  /* A neighbour can neither stretch nor squeeze the game. A height that the page sets still applies. */
  :host([data-natural-height]) {
    height: fit-content;
    min-height: auto;
  }

  .frame {
    --_aspect: (var(--_columns) / var(--_rows));
    /* The game's font size when the panel is stacked, and when it is beside the board. */
    --_stacked-em: clamp(0.75em, 4.2cqi, 1em);
    --_beside-em: clamp(0.75em, min(4.2cqi, 5.3cqh), 1em);
    /* The height of the stacked panel, and the width of the one beside the board. */
    --_panel-ems: 11.2;
    --_panel: (var(--_panel-ems) * var(--_stacked-em));
    --_beside-ems: 15.2;
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    width: 100%;
    height: 100%;
    max-width: var(--ttt-max-width, none);
    min-height: 0;
    margin-inline: auto;
    break-inside: avoid;
  }

  /* The natural width, for flex items, floats, table cells and dialogs. */
  .frame::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(12.5em, calc(19em + 1em * var(--_columns)));
    overflow: hidden;
  }

  .size-container {
    container: available / size;
    /*
     * Firefox's first layout pass overflows, and without this it keeps the sizes from that pass's
     * scroll bar.
     */
    contain: layout;
    position: absolute;
    inset: 0;
  }

  /*
   * Container queries cannot read custom properties, but they can use em. So the breakpoint is stored
   * as this box's font size: a tenth of the width above which the board is larger with the panel beside
   * it.
   */
  .orientation-query {
    --_stacked-board: max(0px, 100cqh - var(--_panel)) * var(--_aspect);
    container: orientation / inline-size;
    font-size: calc((var(--_stacked-board) + var(--_beside-ems) * var(--_beside-em)) / 10);
  }

  .orientation-query > div {
    font-size: medium;
  }

  [data-stacked] .orientation-query {
    container-name: none;
  }

  .game {
    --_panel: (var(--_panel-ems) * 1em);
    position: relative;
    display: grid;
    grid-template: 'score' auto 'headline' auto 'field' minmax(0, 1fr) 'controls' auto;
    grid-template-columns: minmax(0, 1fr);
    width: min(100cqi, max(24em, (100cqh - var(--_panel)) * var(--_aspect)));
    height: min(100cqh, 100cqi / var(--_aspect) + var(--_panel));
    margin-inline: auto;
    font-size: var(--_stacked-em);
  }

  /*
   * Each row is tall enough for anything that a game puts in it, so that the board never shifts. It
   * grows for a page's longer messages.
   */
  [part='score'],
  [part='moves'],
  .progress {
    grid-area: score;
    min-height: 2.9em;
  }

  .headline {
    container-type: inline-size;
    grid-area: headline;
    min-height: 4.2em;
  }

  /* With a note, the modal has a second line. */
  .headline[data-covered]:has(.note) {
    min-height: 5.6em;
  }

  /*
   * A grid lays its items out twice, first to measure them. The field would then change its size, and so
   * restyle every square, at each move. A positioned box is laid out once.
   */
  .board-row {
    position: absolute;
    grid-area: field;
    inset: 0;
  }

  /*
   * Firefox sizes each container once, outermost first. An extra container makes it size the field
   * after the buttons.
   */
  @supports (-moz-appearance: none) {
    .board-row {
      container-type: size;
    }
  }

  .game .field {
    container-type: size;
    height: 100%;
  }

  /* The field's height limits the board too. */
  .game .sheet {
    --_square: calc(
      min(100cqi - var(--_margin), (100cqh - var(--_margin)) * var(--_aspect)) / var(--_columns)
    );
    --_width: min(
      100cqi - var(--_margin) * 1.06,
      (100cqh - var(--_margin) * 1.06 + var(--_gap)) * var(--_aspect) - var(--_gap)
    );
  }

  [part='controls'] {
    container-type: inline-size;
    grid-area: controls;
    min-height: 4.1em;
  }

  /* In a box that is too low for the panel, the panel scrolls and does not spill over the page. */
  @container available (height < 15em) {
    .game {
      overflow: hidden auto;
      scrollbar-width: none;
    }
  }
`;
