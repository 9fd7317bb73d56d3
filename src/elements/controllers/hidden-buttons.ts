import type { LitElement } from 'lit';

/**
 * Whether the page's CSS hides a button, or the whole row. If it does, the button's key and its copy
 * on the modal are turned off too. The button may be absent just now, as Undo is in a review, so a
 * temporary one is measured.
 */
export function isHiddenByPage(host: LitElement, part: string): boolean {
  const row = (host.renderRoot as ParentNode | undefined)?.querySelector("[part='controls']");
  const window = row?.ownerDocument.defaultView;
  if (!row || !window) return false;

  const button = row.appendChild(row.ownerDocument.createElement('button'));
  button.setAttribute('part', part);
  const { display, visibility } = window.getComputedStyle(button);
  const isHidden =
    display === 'none' ||
    visibility === 'hidden' ||
    window.getComputedStyle(row).display === 'none';
  button.remove();
  return isHidden;
}
