import { css } from 'lit';

/** The outer box, its defences against the page's styles, and the theme. */
export const frameStyles = css`
  :host {
    display: block;
    min-width: 0;
  }

  :host([hidden]) {
    display: none !important;
  }

  .stage {
    display: contents;
  }

  /* Only what makes the game belong on its page is inherited: not spacing, size or case. */
  .frame {
    all: initial;
    display: block;
    color: inherit;
    color-scheme: inherit;
    font-family: inherit;
    visibility: inherit;
    pointer-events: inherit;
    cursor: default;
    line-height: 1.25;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
    isolation: isolate;
    margin-inline: auto;
    /* By default, no wider than lets the whole game fit the height of the screen. */
    max-width: var(--ttt-max-width, max(20em, (100svh - 14em) * var(--_columns) / var(--_rows)));
  }

  /* A container has no width of its own, so this gives one to flex items, floats and dialogs. */
  .frame::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, calc(19em + 1em * var(--_columns)));
  }

  .container {
    container-type: inline-size;
  }

  /* Defaults are mixed with the text colour, so they suit a light page and a dark one alike. */
  .game {
    --_x: var(--ttt-x-color, color-mix(in oklab, #ff4d52 86%, currentColor));
    --_o: var(--ttt-o-color, color-mix(in oklab, #0b93f0 86%, currentColor));
    --_accent: var(--ttt-accent-color, color-mix(in oklab, #8b5cf6 80%, currentColor));
    --_surface: var(--ttt-cell-background, color-mix(in srgb, currentColor 7.5%, transparent));
    --_modal-background: var(--ttt-modal-background, #332d6b);
    --_modal-color: var(--ttt-modal-color, #fff);
    --_gap: var(--ttt-gap, max(1px, 7cqi / var(--_columns)));
    --_radius: var(--ttt-radius, 0.9em);
    --_stroke: var(--ttt-stroke-width, 10);
    --_duration: var(--ttt-duration, 0.28s);
    position: relative;
    font-size: clamp(0.75em, 4.2cqi, 1em);
  }

  .x {
    --_player: var(--_x);
  }

  .o {
    --_player: var(--_o);
  }

  .announcer {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    .game {
      --_x: CanvasText;
      --_o: CanvasText;
      --_accent: Highlight;
    }
  }
`;
