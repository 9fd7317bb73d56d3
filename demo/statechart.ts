import { html, nothing, render, type TemplateResult } from 'lit';
import type { TicTacToe } from 'tic-tac-toe-element';
import { chooseMove } from 'tic-tac-toe-element/game';
import {
  matchesState,
  type AnyStateNode,
  type AnyTransitionDefinition,
  type StateValue,
} from 'xstate';
import { find } from './dom.js';

/** Draws the board's machine, and again after each change, until the board leaves the page. */
export function followMachine(board: TicTacToe): void {
  const { actor } = board;
  const draw = (): void => {
    const { machine, value, context } = actor.getSnapshot();
    render(renderState(machine.root, value), find('#chart'));
    const { moves } = context.game;
    find('#moves').textContent = `${moves.length > 9 ? '… ' : ''}${moves.slice(-9).join(' ')}`;
  };
  actor.subscribe(draw);
  draw();
}

/** Acts for one of the buttons above the chart, which is too far down to reach the game from. */
export async function drive(board: TicTacToe, action: string): Promise<void> {
  if (action === 'undo') board.undo();
  if (action === 'redo') board.redo();
  if (action === 'reset') board.reset();
  if (action !== 'move') return;

  const { game } = board;
  if (game.status !== 'playing') return board.reset();
  const square = await chooseMove(game, { level: 'medium' });
  if (board.game === game && !board.thinking) board.play(square);
}

function renderState(node: AnyStateNode, value: StateValue): TemplateResult {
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
