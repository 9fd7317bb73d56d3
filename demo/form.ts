import { snippetFor, strengthOf, withStrength, type Choices } from './choices.js';
import { find } from './dom.js';

export const form = find<HTMLFormElement>('#choices');

function check(name: string, value: string | null): void {
  for (const input of form.querySelectorAll<HTMLInputElement>(`[name=${name}]`))
    input.checked = input.value === value;
}

/** Shows the choices, and hides those that mean nothing against this opponent. */
export function showChoices(choices: Choices, isOnline = false): void {
  const strength = isOnline ? null : strengthOf(choices);
  check('opponent', isOnline ? 'online' : strength && choices.strength ? null : choices.opponent);
  check('first', choices.first);
  check('size', choices.size);
  find('#strength').hidden = !strength;
  find<HTMLInputElement>('#strength input').value = find('#strength output').textContent =
    String(strength);
  find('#x-label').textContent = strength ? 'You' : 'X';
  find('#o-label').textContent = strength ? 'Computer' : 'O';
  find('#snippet').textContent = snippetFor(choices);
  find('#snippet-status').textContent = '';
  find('#play').dataset.mode = isOnline ? 'online' : 'local';
  find('#play').classList.toggle('large', parseInt(choices.size) > 5);
}

/** The choices once an input has been changed. */
export function choicesAfter({ name, value }: HTMLInputElement, choices: Choices): Choices {
  if (name === 'strength') return withStrength(choices, Number(value));
  return { ...choices, [name]: value, ...(name === 'opponent' && { strength: null }) };
}

form.addEventListener('submit', (event) => event.preventDefault());
find('#strength input').addEventListener('input', ({ target }) => {
  find('#strength output').textContent = (target as HTMLInputElement).value;
});
