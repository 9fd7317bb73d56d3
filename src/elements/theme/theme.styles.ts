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

  /* A stone is a highlight, a body and a shadow. The black one's rim shows it on a dark page. */
  .frame[data-black] {
    --_x: var(--_accent);
    --_o: var(--_accent);
    --_mark-scale: 0.72;
    --_black-stone:
      radial-gradient(circle closest-side at 38% 34%, #ffffff59, #ffffff14 60%, #fff0 92%),
      radial-gradient(
        circle closest-side,
        #232326 40%,
        #0c0c0e calc(93% - 1.6px),
        color-mix(in srgb, currentColor 55%, #0c0c0e) calc(93% - 0.7px),
        #0000 93%
      ),
      var(--_shadow);
    --_white-stone:
      radial-gradient(circle closest-side at 42% 40%, #fff 25%, #fff0 96%),
      radial-gradient(
        circle closest-side,
        #f4f2ec 50%,
        #d9d6cc calc(93% - 1.6px),
        #8f8a7e calc(93% - 0.7px),
        #0000 93%
      ),
      var(--_shadow);
    --_shadow: radial-gradient(circle closest-side at 52% 53%, #0008 86%, #0000);
  }

  [data-black='x'] {
    --_x-stone: var(--_black-stone);
    --_o-stone: var(--_white-stone);
    --_x-ink: #fff;
    --_o-ink: #000;
  }

  [data-black='o'] {
    --_x-stone: var(--_white-stone);
    --_o-stone: var(--_black-stone);
    --_x-ink: #000;
    --_o-ink: #fff;
  }

  /* A printer may leave out the dark background that the page's colours were chosen for. */
  @media print {
    .frame {
      --_x: color-mix(in oklab, var(--ttt-x-color, #ff4d52) 70%, #000);
      --_o: color-mix(in oklab, var(--ttt-o-color, #0b93f0) 70%, #000);
      --_accent: color-mix(in oklab, var(--ttt-accent-color, #8b5cf6) 70%, #000);
      --_surface: #0000000d;
      --ttt-board-background: none;
      --ttt-line-color: #333;
      background: #fff;
      color: #000;
      color-scheme: light;
    }
  }

  @media print, (forced-colors: active) {
    .frame[data-black] {
      --_outline: CanvasText calc(93% - 1.7px) calc(93% - 0.7px), #0000 93%;
      --_black-stone: radial-gradient(circle closest-side, #000 calc(93% - 2.2px), var(--_outline));
      --_white-stone: radial-gradient(circle closest-side, #fff calc(93% - 2.2px), var(--_outline));
    }
  }

  @media (forced-colors: active) {
    .frame {
      --_x: CanvasText;
      --_o: CanvasText;
      --_accent: Highlight;
    }
  }
`;
