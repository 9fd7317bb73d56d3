import { css } from 'lit';

export const liveStyles = css`
  /* An offer is the one thing to answer, so it takes the place of the status as the main text. */
  .headline[data-question] [part='status'] {
    font-size: 0.8em;
    font-weight: 600;
  }

  .headline[data-question] .note {
    -webkit-line-clamp: 4;
    margin: 0.2em 0;
    padding: 0.4em 0.7em;
    border: 1px solid transparent;
    border-radius: min(var(--_radius), 0.6em);
    background: var(--_modal-background);
    color: var(--_modal-color);
    font-size: 1em;
    font-weight: 700;
  }

  [part='controls'] :is([part='accept'], [part='sit']) {
    background: var(--_modal-background);
    color: var(--_modal-color);
  }

  [part='watchers'] {
    flex: none;
    margin-inline: auto 0.15em;
    font-size: 0.8em;
  }

  @container orientation (width > 10em) {
    [part='watchers'] {
      margin-inline: 0.15em;
    }
  }

  /*
   * The clocks are at the end of the status's row, in a column of fixed width, so that a tick shifts
   * nothing.
   */
  .headline:has(.clocks) {
    box-sizing: border-box;
    padding-inline-end: 6.4em;
  }

  .game .headline:has(.clocks) .goal {
    display: none;
  }

  .clocks {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: grid;
    align-content: center;
    gap: 0.2em;
    width: 6em;
  }

  [part='clock'] {
    --_stroke: 14;
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 1.4em;
    padding-inline: 0.15em 0.4em;
    border: 2px solid transparent;
    border-radius: min(var(--_radius), 0.5em);
    box-sizing: content-box;
    background: var(--_surface);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  [part='clock'] .mark {
    flex: none;
    width: 1.3em;
    height: 1.3em;
  }

  [part='clock'][data-running] {
    border-color: var(--_player);
    font-weight: 700;
  }

  [part='clock'][data-low] {
    --_player: #fff;
    background: #b3261e;
    color: #fff;
  }

  @media (forced-colors: active) {
    [part='clock']:not([data-running]) {
      border: 2px dotted GrayText;
    }

    [part='clock'][data-low] span {
      text-decoration: underline;
    }
  }

  [data-covered] :is([part='watchers'], .clocks) {
    opacity: 0;
  }
`;
