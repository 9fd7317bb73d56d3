import { css } from 'lit';

/** Resets the styles that the game would inherit from the page, and defines the theme. */
export const themeStyles = css`
  :host([hidden]) {
    display: none !important;
  }

  /* Only the page's font, colour and direction are inherited, and not its spacing, size or case. */
  .frame {
    all: initial;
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
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
    isolation: isolate;
  }

  /* Defaults are mixed with the text colour, so they suit a light page and a dark one alike. */
  .frame {
    --_x: var(--ttt-x-color, color-mix(in oklab, #ff4d52 86%, currentColor));
    --_o: var(--ttt-o-color, color-mix(in oklab, #0b93f0 86%, currentColor));
    --_accent: var(--ttt-accent-color, color-mix(in oklab, #8b5cf6 80%, currentColor));
    --_warning: color-mix(in oklab, #f59e0b 75%, currentColor);
    --_surface: var(--ttt-cell-background, color-mix(in srgb, currentColor 7.5%, transparent));
    --_modal-background: var(--ttt-modal-background, #332d6b);
    --_modal-color: var(--ttt-modal-color, #fff);
    --_radius: var(--ttt-radius, 0.9em);
    --_stroke: var(--ttt-stroke-width, 10);
    --_duration: var(--ttt-duration, 0.28s);
  }

  .x {
    --_player: var(--_x);
  }

  .o {
    --_player: var(--_o);
  }

  @media (forced-colors: active) {
    .frame {
      --_x: CanvasText;
      --_o: CanvasText;
      --_accent: Highlight;
    }
  }
`;
