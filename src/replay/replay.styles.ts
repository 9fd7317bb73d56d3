import { css } from 'lit';

export const replayStyles = css`
  /* An article may have dozens, and those that are out of sight then cost no layout. */
  .frame {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 36em;
  }

  @media print {
    .frame {
      content-visibility: visible;
    }
  }
`;
