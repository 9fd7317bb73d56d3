import { html, nothing, type TemplateResult } from 'lit';
import {
  matchesState,
  type AnyStateNode,
  type AnyTransitionDefinition,
  type StateValue,
} from 'xstate';

/** Draws a state and those within it from the machine's own definition, and lights the active ones. */
export function renderState(node: AnyStateNode, value: StateValue): TemplateResult {
  const children: AnyStateNode[] = Object.values(node.states);
  const transitions = [...[...node.transitions.values()].flat(), ...(node.always ?? [])];
  const isActive = node.parent && matchesState(node.path.join('.'), value);
  const classes = [
    'state',
    isActive && 'active',
    node.always && 'transient',
    node.parent?.config.initial === node.key && 'initial',
  ];
  return html`
    <div
      class=${classes.filter(Boolean).join(' ')}
      data-state=${node.path.join('.')}
      aria-current=${isActive && children.length === 0 ? 'true' : nothing}
    >
      <b>${node.key}</b>
      ${
        transitions.length > 0
          ? html`<ul>
              ${transitions.map(renderTransition)}
            </ul>`
          : nothing
      }
      ${
        children.length > 0
          ? html`<div class="states">${children.map((child) => renderState(child, value))}</div>`
          : nothing
      }
    </div>
  `;
}

function renderTransition({ eventType, guard, target }: AnyTransitionDefinition): TemplateResult {
  const event = String(eventType)
    .replace(/^xstate\.(done|error)\.actor\.(hint)?.*/, '$2 $1')
    .trim();
  const condition = typeof guard === 'object' ? guard.type : typeof guard === 'string' ? guard : '';
  const destination = target?.[0].path.join('.');
  return html`<li>
    <i>${event}</i>
    <span>${condition ? `if ${condition}` : event ? '' : 'else'}</span>
    ${destination ? `→ ${destination}` : ''}
  </li>`;
}
