import { css, html } from 'lit';
import { format } from '../locales/format.js';
import { labelName } from '../picture/describe.js';
import { isShape, SHAPES } from '../picture/labels.js';
import type { Picture } from '../picture/picture.js';
import type { CellDecoration } from './board.js';

export function labelDecorations({ labels, messages }: Picture): CellDecoration[] {
  return Object.entries(labels).map(([square, label]) => ({
    square,
    label: format(messages.labelledSquare, { text: labelName(label, messages) }),
    content: isShape(label)
      ? html`<svg part="label" viewBox="-.5 -.5 1 1" aria-hidden="true">
          <path d=${SHAPES[label]} />
        </svg>`
      : html`<b
          part="label"
          dir="auto"
          aria-hidden="true"
          ?data-long=${label.length > 2}
          .textContent=${label}
        ></b>`,
  }));
}

export const labelStyles = css`
  [part='label'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    width: 100%;
    height: 100%;
    color: var(--_ink);
    font-size: max(9px, var(--_square) * 0.48);
    line-height: 1;
    white-space: nowrap;
    stroke-width: 0.07;
  }

  [part='label'][data-long] {
    font-size: max(9px, var(--_square) * 0.38);
  }

  .marks [mark]:has([part='label']) {
    --_mark-opacity: 0.4;
  }
`;
