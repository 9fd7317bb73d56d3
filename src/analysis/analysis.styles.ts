import { css } from 'lit';
import { forbiddenCell } from '../elements/features/fouls/foul-controller.js';

/** The layout, and the controls that edit. engine.styles.ts has what the engine draws. */
export const analysisStyles = css`
  .frame {
    container-type: inline-size;
    max-width: var(--ttt-max-width, 66em);
  }

  /* The frame is a size container, which has no intrinsic width. This gives the tag one in a flex item or a dialog. */
  :host::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 66em);
  }

  .card {
    max-width: 34em;
    margin-inline: auto;
  }

  .stage,
  .panel,
  .set-up {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.5em;
  }

  @container (width >= 40em) {
    .card:has(.panel) {
      grid-template-columns: minmax(0, clamp(16em, 100svh - 7em, 42em)) minmax(19em, 23em);
      justify-content: center;
      column-gap: 1.25em;
      max-width: none;
    }

    .card > :not(.stage, .panel) {
      grid-column: 1 / -1;
    }

    /* On a low screen the panel is taller than the board, which stays in view while the page scrolls. */
    .stage {
      position: sticky;
      top: 0;
      align-self: start;
    }
  }

  tic-tac-toe-board::part(cell-forbidden) {
    ${forbiddenCell}
    cursor: pointer;
  }

  textarea[part='comment'] {
    display: block;
    width: 100%;
    height: 4.2em;
    margin: 0;
    border-color: color-mix(in srgb, currentColor 45%, transparent);
    background: none;
    color: inherit;
    font-family: inherit;
    /* Under 16 px, a phone zooms in on a field that has the focus. */
    font-size: max(16px, 1em);
    resize: vertical;
  }

  textarea::placeholder {
    color: inherit;
    opacity: 0.7;
  }

  .edits,
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }

  .edits button,
  label {
    flex: 1 1 auto;
    gap: 0.35em;
    min-width: 3.15em;
    min-height: 3.15em;
    padding: 0.2em 0.6em;
    background: var(--_surface);
    font-size: 0.875em;
  }

  .edits [part='edit'] {
    flex-basis: 45%;
  }

  .edits [part='done'] {
    background: var(--_modal-background);
    color: var(--_modal-color);
  }

  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 0.3em;
    font-weight: 600;
  }

  label {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    border: 2px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    font-weight: 600;
  }

  input {
    margin: 0;
    accent-color: var(--_accent);
  }

  label:has(:checked) {
    border-color: var(--_accent);
  }

  .help {
    font-size: 0.875em;
  }

  @media print {
    .card .edits {
      display: none;
    }
  }
`;
