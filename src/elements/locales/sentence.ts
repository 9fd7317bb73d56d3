import { css, html, nothing, type TemplateResult } from 'lit';
import { directionOf } from './direction.js';

/** A longer name may not fit beside the rest of its sentence. */
const LONGEST_SHORT_NAME = 12;

/**
 * A paragraph. If it is one of `templates` with a long name in it, the name has an element of its own,
 * so that the name is cut short and not the words after it.
 */
export function renderSentence(
  sentence: string,
  messages: object,
  templates: readonly string[],
  part?: string,
): TemplateResult {
  const dir = directionOf(sentence, messages);
  for (const [before, after] of templates.map((template) => template.split('{name}'))) {
    const isMatch = after && sentence.startsWith(before) && sentence.endsWith(after);
    const name = isMatch ? sentence.slice(before.length, -after.length) : '';
    if (name.length <= LONGEST_SHORT_NAME) continue;
    // prettier-ignore
    return html`<p part=${part ?? nothing} dir=${dir} data-long-name><span .textContent=${before}></span><bdi .textContent=${name}></bdi><span .textContent=${after}></span></p>`;
  }
  return html`<p part=${part ?? nothing} dir=${dir} .textContent=${sentence}></p>`;
}

export const sentenceStyles = css`
  p[data-long-name][dir] {
    display: flex;
    white-space: pre;
  }

  p bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
`;
