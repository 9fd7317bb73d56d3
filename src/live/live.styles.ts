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

  @container gauge (width > 10em) {
    [part='watchers'] {
      margin-inline: 0.15em;
    }
  }

  [data-covered] [part='watchers'] {
    opacity: 0;
  }
`;
