import { css } from 'lit';

/** The score, the status line and the buttons. Their heights are fixed, so play shifts nothing. */
export const panelStyles = css`
  [part='score'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) fit-content(25%) minmax(0, 1fr);
    gap: 0.5em;
    font-variant-numeric: tabular-nums;
  }

  .side,
  .ties {
    display: flex;
    align-items: center;
    height: 2.9em;
    min-width: 0;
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
  .headline p,
  button span {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }

  .name {
    font-size: 0.9em;
    font-weight: 600;
  }

  .ties {
    flex-direction: column;
    justify-content: center;
    min-width: 2.6em;
  }

  .ties .name {
    font-size: 0.75em;
  }

  .ties .name,
  .goal,
  .ranks,
  .files {
    color: color-mix(in srgb, currentColor 78%, transparent);
  }

  .headline {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    height: 4.2em;
  }

  .headline p {
    margin: 0 0.15em;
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

  /* No spot on a 3x3 board is clear of every winning line, so the card lies along its top edge. */
  [part='modal'] {
    position: absolute;
    inset: auto 0 0.5em;
    z-index: 1;
  }

  [part='controls'] {
    display: flex;
    gap: 0.4em;
    margin-top: 0.9em;
  }

  [part='controls'] button {
    flex: 1 1 auto;
    gap: 0.35em;
    min-width: 0;
    height: 3.15em;
    padding: 0 0.5em;
    background: var(--_surface);
    font-size: 0.875em;
  }

  [aria-busy='true'] .icon {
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

  @container (width < 25em) {
    [part='controls'] button {
      flex-direction: column;
      gap: 0.1em;
      height: 3.7em;
      padding: 0 0.3em;
    }
  }

  @container (width < 17em) {
    .goal {
      display: none;
    }

    [part='controls'] button {
      height: 3.3em;
    }

    [part='controls'] span {
      position: absolute;
      width: 1px;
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
