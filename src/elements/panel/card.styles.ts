// A board with a heading above it and buttons under it.
import { css } from 'lit';
import { buttonStyles } from '../theme/button.styles.js';
import { drawingStyles } from '../theme/drawing.styles.js';
import { themeStyles } from '../theme/theme.styles.js';

/** For `exportparts` on a board. */
export const BOARD_PARTS =
  'board, cell, cell-x, cell-o, cell-last, cell-winning, line, grid, highlight, arrow, label';

/** The game's theme, for a `.frame` that holds a `.card`. */
export const cardStyles = [
  drawingStyles,
  buttonStyles,
  themeStyles,
  css`
    :host {
      display: block;
      min-width: 0;
    }

    .frame {
      display: block;
      max-width: var(--ttt-max-width, clamp(18em, 100svh - 13em, 34em));
      margin-inline: auto;
      writing-mode: horizontal-tb;
      break-inside: avoid;
    }

    .card {
      position: relative;
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.6em;
    }

    tic-tac-toe-board {
      --ttt-max-width: none;
    }

    tic-tac-toe-board[crop] {
      --_tallest: 100%;
    }

    p {
      margin: 0;
      overflow-wrap: anywhere;
    }

    p:not([dir]) {
      unicode-bidi: plaintext;
    }

    [part='controls'] {
      display: flex;
      gap: 0.4em;
    }

    [part='controls'] button {
      flex: 1 1 0;
      gap: 0.35em;
      min-height: 3.15em;
      padding: 0.2em;
      background: var(--_surface);
      font-size: 0.875em;
    }

    @media (hover: hover) {
      [aria-disabled='false']:hover {
        box-shadow: inset 0 0 0 2em color-mix(in srgb, currentColor 7%, transparent);
      }
    }

    [part='error'] {
      padding: 0.8em 1em;
      border: 1px solid var(--_warning);
      border-radius: min(var(--_radius), 0.75em);
    }
  `,
];
