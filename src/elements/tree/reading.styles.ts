import { css } from 'lit';

export const readingStyles = css`
  .card:focus-visible,
  [part='comment']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.2em 1em;
  }

  /* A result that comes and goes has a row of its own, so that it never moves the board. */
  header[data-two-rows] [part='result'] {
    flex-basis: 100%;
    height: 1.25em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='names'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.8em;
    font-weight: 600;
  }

  [part='names'] span {
    display: flex;
    align-items: center;
  }

  .mark {
    --_stroke: 14;
    width: 1.7em;
    height: 1.7em;
  }

  [part='result'] {
    font-weight: 700;
  }

  select {
    min-height: 2.5em;
    font: inherit;
  }

  [part='controls'],
  [part='moves'],
  .branches {
    direction: ltr;
  }

  /* The list may be empty or short at one move and long at the next, so it is always as tall as with a scroll bar. */
  [data-steady-list] [part='moves'] {
    align-items: start;
    height: 2.9em;
  }

  [part='move'][data-kind~='aside'] {
    border-bottom-style: dotted;
    font-style: italic;
  }

  /* A folded corner marks a move after which there is a choice. */
  [part='move'][data-kind~='fork'] {
    background-image: linear-gradient(225deg, var(--_accent) 0.5em, transparent 0);
    background-origin: border-box;
  }

  .branches {
    display: flex;
    align-items: start;
    gap: 0.4em;
    height: 3.1em;
  }

  [part='variations'] {
    display: flex;
    flex: 1;
    align-items: start;
    gap: 0.3em;
    height: 100%;
    overflow: auto hidden;
    scrollbar-width: thin;
  }

  .branches button {
    flex: none;
    gap: 0.3em;
    min-width: 3.1em;
    min-height: 2.8em;
    padding: 0 0.6em;
    background: var(--_surface);
    font-size: 0.875em;
  }

  [part='variation'] {
    border: 1px dashed var(--_player);
  }

  [part='variation'][data-next] {
    border: 2px solid var(--_player);
  }

  tic-tac-toe-board::part(cell-variation) {
    cursor: pointer;
  }

  [part='comment'] {
    height: 7.2em;
    padding: 0.6em 0.8em;
    overflow: auto;
    border: 1px solid transparent;
    border-radius: min(var(--_radius), 0.75em);
    background: var(--_surface);
    line-height: 1.4;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    unicode-bidi: plaintext;
    cursor: text;
    user-select: text;
    -webkit-user-select: text;
  }

  .warnings {
    padding: 0.5em 0.8em;
    border: 1px solid var(--_warning);
    border-radius: min(var(--_radius), 0.75em);
    font-size: 0.875em;
    white-space: pre-line;
  }

  .warnings summary {
    cursor: pointer;
  }

  @media (forced-colors: active) {
    [part='move'][data-kind~='fork'] {
      border-top: 3px double;
    }
  }

  /* On paper it is a diagram, whose numbers take the place of the list. */
  @media print {
    .card :is([part='controls'], [part='moves'], select, .branches) {
      display: none;
    }

    [part='comment'] {
      height: auto;
    }
  }
`;
