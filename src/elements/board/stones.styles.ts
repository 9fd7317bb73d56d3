import { css } from 'lit';

/** Stones stand on the crossings of a wooden board. theme.styles.ts has the stones themselves. */
export const stonesStyles = css`
  .stones {
    --_mark-inset: 0%;
    --_mark-scale: none;
    --_stroke-display: none;
    --_number-size: 0.46;
    --_numbered-opacity: 1;
    --_last-color: #f0362b;
  }

  /* The wood is light on any page, so what is drawn on it is dark. */
  .stones .squares {
    --_accent: var(--ttt-accent-color, #4c1db8);
    --_warning: #b3120c;
    color: var(--ttt-line-color, #38230a);
  }

  /* The grain is three sets of stripes, whose angles and periods differ so that no pattern repeats. */
  .stones [part='board'] {
    border-radius: min(var(--_radius), var(--_square) * 0.2);
    background: var(
      --ttt-board-background,
      repeating-linear-gradient(90.6deg, #0000 0 2px, #7a430a0b 3px, #0000 5px 7px),
      repeating-linear-gradient(89.3deg, #0000 0 9px, #7a430a10 13px, #0000 17px 23px),
      repeating-linear-gradient(
        91.1deg,
        #0000,
        #fff2 29px,
        #0000 53px,
        #7a430a0e 83px,
        #0000 101px
      ),
      linear-gradient(150deg, #ebc47f, #d9a555)
    );
    box-shadow: inset 0 0 0 1px #5a330a40;
  }

  .stones .ruling {
    z-index: 0;
    color: var(--ttt-line-color, #38230ac4);
  }

  .stones .ruling .edges {
    stroke-width: calc(2 * var(--_line, 1px));
    stroke-linecap: square;
  }

  /* A square with an outline or a fill is round. Its ::before keeps the corners, so a press there still counts. */
  .stones [square]:is(:focus-visible, :not([part='cell'])) {
    border-radius: 50%;
  }

  .stones [square]:is(:focus-visible, :not([part='cell']))::before {
    position: absolute;
    inset: 0;
  }

  .stones [mark] {
    forced-color-adjust: none;
  }

  .stones [mark='x'] {
    --_ink: var(--_x-ink);
  }

  .stones [mark='o'] {
    --_ink: var(--_o-ink);
  }

  /* The last move has a dot. If that would cover a number or a label, it has a ring. */
  .stones [part~='cell-last']::after {
    content: '';
    position: absolute;
    inset: 0;
    background: radial-gradient(circle closest-side, var(--_last-color) calc(34% - 1px), #0000 34%);
  }

  .stones [part~='cell-last']:is([number], :has([part='label']))::after {
    inset: 3%;
    border: max(2px, var(--_square) * 0.08) solid var(--_last-color);
    border-radius: 50%;
    background: none;
  }

  /* The winning line is a ring round each stone and a stroke under them, so it covers no number. */
  .stones [part~='cell-winning'] {
    background: var(--_last-color);
    box-shadow: 0 0 0 max(1px, var(--_square) * 0.04) var(--_last-color);
  }

  .stones .winning {
    z-index: 0;
  }

  .stones [part='line'] {
    color: var(--_last-color);
    stroke-width: 0.24;
  }

  @media print {
    .stones [part='board'] {
      box-shadow: none;
    }
  }

  @media (forced-colors: active) {
    .stones .squares {
      --_accent: Highlight;
      --_warning: LinkText;
      --_last-color: Highlight;
    }
  }
`;
