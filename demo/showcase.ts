// The sections under the game: the code to embed it, and the themes.
import { copy, find } from './dom.js';

async function copySnippet(): Promise<void> {
  const isCopied = await copy(find('#snippet').textContent ?? '');
  find('#snippet-status').textContent = isCopied
    ? 'Code copied.'
    : 'The code is selected: copy it.';
  if (!isCopied) getSelection()?.selectAllChildren(find('#snippet'));
}

export function setUpShowcase(): void {
  find('#copy-snippet').addEventListener('click', () => void copySnippet());

  // Each theme shows its own style sheet, less the indentation it has in the page.
  for (const theme of document.querySelectorAll('.gallery article')) {
    const source = theme.querySelector('style')?.textContent ?? '';
    const [indent] = /\n */.exec(source) ?? ['\n'];
    theme.querySelector('pre')?.append(source.replaceAll(indent, '\n').trim());
  }
}
