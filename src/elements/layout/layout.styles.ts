import { css } from 'lit';

/** The grid when the panel is beside the board. */
const gridBeside = css`
  --_board: min(100cqi - var(--_beside), 100cqh * var(--_aspect) + 0.5em);
  grid-template:
    'field .' 1fr
    'field score' auto
    'field headline' auto
    'field controls' auto
    'field .' 1fr
    / var(--_board) minmax(0, 1fr);
  column-gap: 1.2em;
  width: min(100cqi, var(--_board) + 20em);
  height: min(100cqh, max(19em, var(--_board) / var(--_aspect)));
  font-size: clamp(0.75em, min(4.2cqi, 5.3cqh), 1em);
`;

/**
 * The game is like an image with a caption: it has a natural size, and fits a box if it is given one.
 *
 * - `.frame` is the tag's content box.
 * - `.natural` is empty. It gives the frame its height, unless the page has.
 * - `.room` covers the frame, so that what is in it can be sized in `cqi` and `cqh`.
 * - `.game` is the grid of panel and `.field`, and the board is the largest that fits the field.
 *
 * LayoutController adds what CSS cannot know: `--_panel`, `data-beside` and `data-natural-height`.
 * A page from a server is drawn before that, so until `data-measured` the last rules guess.
 */
export const layoutStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    writing-mode: horizontal-tb;
  }

  /* Neither stretched nor squeezed. A height that the page sets still wins. */
  :host([data-natural-height]) {
    height: fit-content;
    min-height: auto;
  }

  .frame {
    /* The height of the panel above and below the board, and its width beside it. */
    --_panel: min(47cqi, 11.2em);
    --_beside: 15.2em;
    --_aspect: (var(--_columns) / var(--_rows));
    /* A share of the screen with no length taken off, so that zooming cannot shrink the board. */
    --_tallest: calc(64svh + 1.5em);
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

  /* A wide board gains little from the panel moving aside, so on a short screen it gives way. */
  .frame[data-wide] {
    --_tallest: min(64svh + 1.5em, 100svh - var(--_panel) - 1.3em);
  }

  @media (orientation: portrait) {
    .frame,
    .frame[data-wide] {
      --_tallest: max(64svh, min(78svh, 100svh - 13em));
    }
  }

  /* The natural width, for flex items, floats, table cells and dialogs. */
  .frame::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(12.5em, calc(19em + 1em * var(--_columns)));
    overflow: hidden;
  }

  .natural {
    contain: inline-size;
    overflow: hidden;
  }

  /* The natural height: the board at this width, up to the tallest, and the panel. */
  .natural::before {
    content: '';
    display: block;
    aspect-ratio: var(--_columns) / var(--_rows);
    max-height: calc(var(--ttt-max-width, var(--_tallest) * var(--_aspect)) / var(--_aspect));
    padding-bottom: var(--_panel);
  }

  [data-beside] .natural::before {
    width: max(100% - var(--_beside), 30%);
    min-height: 15em;
    max-height: calc(84svh + 2.15em);
    padding-bottom: 0;
  }

  /* At the highest zooms, a board that can be read matters more than one that needs no scrolling. */
  @media (height < 18em) and (width < 34em) {
    .natural::before {
      max-height: none;
    }
  }

  .room {
    container: room / size;
    position: absolute;
    inset: 0;
  }

  .game {
    display: grid;
    grid-template: 'score' auto 'headline' auto 'field' minmax(0, 1fr) 'controls' auto;
    grid-template-columns: minmax(0, 1fr);
    width: min(100cqi, max(24em, (100cqh - var(--_panel)) * var(--_aspect)));
    height: min(100cqh, 100cqi / var(--_aspect) + var(--_panel));
    margin-inline: auto;
    font-size: clamp(0.75em, 4.2cqi, 1em);
  }

  /* Each row has room for all that play puts in it, so that nothing shifts, and grows for more. */
  [part='score'],
  [part='moves'],
  progress {
    grid-area: score;
    min-height: 2.9em;
  }

  .headline {
    container-type: inline-size;
    grid-area: headline;
    min-height: 4.2em;
  }

  /* The modal has a second line then. */
  .headline[data-covered]:has(.note) {
    min-height: 5.6em;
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
    min-height: 4.1em;
  }

  /* A box that has just become too narrow for this does not wait to be measured. */
  @container room (width > 15em) {
    [data-beside] .game {
      ${gridBeside}
    }

    [data-beside] [part='score'] {
      grid-template: 'x ties' 1fr 'o ties' 1fr / minmax(0, 1fr) fit-content(30%);
      gap: 0.4em;
      min-height: min(5.2em, 27cqh);
    }

    [data-beside] [part='moves'] {
      flex-wrap: wrap;
      align-content: start;
      height: min(7.2em, 27cqh);
      overflow: hidden auto;
    }

    [data-beside] .game .headline {
      flex-flow: column;
      align-items: stretch;
      justify-content: center;
      min-height: min(7.8em, 42cqh);
    }

    [data-beside] [part='controls'] {
      min-height: min(5.8em, 30cqh);
      padding: 0;
    }

    [data-beside] [part='controls'] button {
      flex: 1 1 40%;
      flex-direction: row;
      gap: 0.3em;
    }

    [data-beside] [part='controls'] button span {
      position: static;
      width: auto;
      clip-path: none;
    }
  }

  /* Firefox's first pass overflows, and it keeps the sizes that a passing scroll bar gave it. */
  .frame:not([data-measured]) .room {
    overflow: clip;
  }

  /* If the board would gain by the panel moving aside, add that gain; if not, add the panel. */
  .frame:not([data-measured], [data-wide]) .natural::before {
    --_gain: (min((100% - var(--_beside)) / var(--_aspect), 84svh + 2.15em) - var(--_tallest));
    padding-bottom: max(var(--_gain), min(var(--_gain) * -9999, 47%, 11.2em));
  }

  @container room (aspect-ratio > 1.15) and (width > 24em) {
    .frame:not([data-measured], [data-wide]) .game {
      ${gridBeside}
    }
  }
`;
