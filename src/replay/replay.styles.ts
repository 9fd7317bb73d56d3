import { css } from 'lit';

export const replayStyles = css`
  /* An article may have dozens, and those that are out of sight then cost no layout. */
  .frame {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 36em;
  }

  .card:focus-visible {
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
  [part='moves'] {
    direction: ltr;
  }

  /* On paper it is a diagram, whose numbers take the place of the list. */
  @media print {
    .frame {
      content-visibility: visible;
    }

    .card :is([part='controls'], [part='moves'], select) {
      display: none;
    }
  }
`;
