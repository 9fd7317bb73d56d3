/**
 * Whether the page's styles hide a button, or the whole row. The button may not be there just now,
 * as Undo is not in a review, so a stand-in is asked.
 */
export function isHiddenByPage(root: ParentNode | undefined, part: string): boolean {
  const row = root?.querySelector("[part='controls']");
  const window = row?.ownerDocument.defaultView;
  if (!row || !window) return false;

  const standIn = row.appendChild(row.ownerDocument.createElement('button'));
  standIn.setAttribute('part', part);
  const [own, outer] = [standIn, row].map((element) => window.getComputedStyle(element));
  const isHidden = [own.display, outer.display].includes('none') || own.visibility === 'hidden';
  standIn.remove();
  return isHidden;
}
