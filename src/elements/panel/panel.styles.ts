import { css } from 'lit';

/** The score, the status line and the buttons. layout.styles.ts places them. */
export const panelStyles = css`
  [part='score'] {
    display: grid;
    grid-template: 'x ties o' / minmax(0, 1fr) fit-content(25%) minmax(0, 1fr);
    gap: 0.5em;
    font-variant-numeric: tabular-nums;
  }

  .side,
  .ties {
    display: flex;
    align-items: center;
    min-width: 0;
  }

  .side.x {
    grid-area: x;
  }

  .side.o {
    grid-area: o;
  }

  .side {
    --_stroke: 14;
    gap: 0.1em;
    padding-inline: 0.3em 0.8em;
    border: 2px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    background: var(--_surface);
    transition: border-color var(--_duration);
  }

  .side[data-active] {
    border-color: var(--_player);
  }

  .side .mark {
    width: 1.9em;
    height: 1.9em;
  }

  .side b {
    margin-inline-start: auto;
    padding-inline-start: 0.2em;
    font-size: 1.25em;
  }

  .name,
  .goal {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .name,
  button span {
    unicode-bidi: plaintext;
  }

  .name {
    font-size: 0.9em;
    font-weight: 600;
  }

  .ties {
    grid-area: ties;
    flex-direction: column;
    justify-content: center;
    min-width: 2.6em;
  }

  .ties .name {
    font-size: 0.75em;
  }

  .ties .name,
  .goal,
  .note {
    color: color-mix(in srgb, currentColor 78%, transparent);
  }

  .headline {
    position: relative;
    display: flex;
    align-content: center;
    align-items: center;
    justify-content: space-between;
    gap: 0 1em;
  }

  .headline p {
    margin: 0 0.15em;
  }

  .headline:has(.note) {
    flex-wrap: wrap;
  }

  [part='status'],
  .note {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  .note {
    width: 100%;
    font-size: 0.82em;
    line-height: 1.15;
  }

  .headline:has(.note) [part='status'] {
    -webkit-line-clamp: 1;
  }

  [part='status'] {
    font-size: 1.3em;
    font-weight: 700;
  }

  .goal {
    flex: none;
    font-size: 0.85em;
  }

  [data-covered] p {
    opacity: 0;
  }

  .modal-container {
    container-type: size;
    position: absolute;
    inset: 0;
    z-index: 1;
  }

  :not([data-covered]) > .modal-container {
    visibility: hidden;
  }

  /*
   * Every square of a 3x3 board can be in a winning line, so the modal lies along the board's top edge.
   */
  [part='modal'] {
    position: absolute;
    inset: 50% 0 auto;
    translate: 0 -50%;
  }

  [part='controls'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    padding-top: 0.8em;
  }

  /* A label stays on one line. If the labels do not fit side by side, the row wraps. */
  [part='controls'] button {
    position: relative;
    flex: 1 1 0;
    gap: 0.35em;
    min-width: fit-content;
    min-height: 2.6em;
    padding: 0.2em 0.6em;
    line-height: 1.2;
    background: var(--_surface);
    font-size: 0.875em;
  }

  [part='controls'] [part='new-game'] {
    flex-grow: 1.45;
  }

  [part='controls'] [hidden] {
    display: none;
  }

  /* Back is to the right where text runs to the left. */
  :is([part='undo'], [part='redo'], [part='previous'], [part='next'], [part='try-again']):is(
      :dir(rtl),
      :lang(ar)
    )
    .icon {
    scale: -1 1;
  }

  [aria-busy='true'] .icon,
  tic-tac-toe-cell[aria-busy] {
    animation: pulse 0.6s infinite alternate;
  }

  @keyframes pulse {
    to {
      opacity: 0.3;
    }
  }

  @media (hover: hover) {
    [part='controls'] [aria-disabled='false']:hover {
      box-shadow: inset 0 0 0 2em color-mix(in srgb, currentColor 7%, transparent);
    }
  }

  @container (width < 28em) {
    [part='controls'] button {
      flex-direction: column;
      gap: 0;
      font-size: 0.82em;
    }
  }

  @container (width < 19em) {
    .goal {
      display: none;
    }

    [part='controls'] span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }

  @media (forced-colors: active) {
    .side {
      border: 2px dotted GrayText;
    }

    .side[data-active] {
      border: 2px solid Highlight;
    }
  }
`;
