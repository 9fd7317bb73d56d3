import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { LookChoice } from '../choices/looks.js';
import { currentLanguage } from '../language/language.js';
import '../links/copy-link.js';
import { linkToPuzzle, type Puzzle } from '../links/link.js';
import { dayOf, outcomeOf, recallProgress, type Outcome } from './progress.js';

/** The puzzle of the day, the one that the visitor has come to, or a particular one. */
export type PuzzleRequest = 'daily' | 'graded' | Puzzle;

export type PuzzleEvent =
  | { type: 'askPuzzle'; puzzleRequest: PuzzleRequest }
  | { type: 'puzzleOutcome'; outcome: Outcome }
  | { type: 'nextPuzzle' | 'leave' };

type Send = (event: PuzzleEvent) => void;

/** What the play area shows. `puzzle` is `null` while it is fetched. */
export function puzzleView(puzzle: Puzzle | null, look: LookChoice, send: Send): unknown {
  if (!puzzle) return html`<div class="placeholder"></div>`;
  return keyed(
    puzzle,
    html`<kept-puzzle
      .puzzle=${puzzle}
      .look=${look}
      @puzzle-solved=${() => send({ type: 'puzzleOutcome', outcome: 'solved' })}
      @puzzle-revealed=${() => send({ type: 'puzzleOutcome', outcome: 'revealed' })}
    ></kept-puzzle>`,
  );
}

/** What stands beside a puzzle, in place of the choices. */
export function puzzleSideView(puzzle: Puzzle | null, isOver: boolean, send: Send): TemplateResult {
  const { solved } = recallProgress();
  const outcome = puzzle && outcomeOf(puzzle);
  return html`
    <div class="row" id="puzzle-side">
      <h2>${titleOf(puzzle)}${outcome === 'solved' ? ' ✓' : ''}</h2>
      ${puzzle?.day ? html`<time class="help" datetime=${puzzle.day}>${dayText(puzzle.day)}</time>` : nothing}
      <p id="progress" class="help">${msg(str`Solved so far: ${solved}`)}</p>
      ${outcome === 'revealed' ? html`<p class="help">${msg('Its solution was shown, so it does not count.')}</p>` : nothing}
    </div>
    <div class="row">
      <button
        id="next-puzzle"
        class=${isOver ? 'primary' : nothing}
        @click=${() => send({ type: 'nextPuzzle' })}
      >
        ${msg('Next puzzle')}
      </button>
      <button id="leave-puzzle" @click=${() => send({ type: 'leave' })}>
        ${msg('Back to my game')}
      </button>
    </div>
    <div class="row share">
      <copy-link
        .label=${msg('Copy link')}
        .address=${puzzle && linkToPuzzle({ ...puzzle, graded: undefined })}
        .help=${msg('A friend who opens it gets this puzzle.')}
      ></copy-link>
    </div>
  `;
}

function titleOf(puzzle: Puzzle | null): string {
  const level = puzzle?.graded?.level;
  return puzzle?.day ? msg('Puzzle of the day') : level ? msg(str`Level ${level}`) : msg('Puzzle');
}

function dayText(day: string): string {
  return new Date(day).toLocaleDateString(currentLanguage(), {
    dateStyle: 'long',
    timeZone: 'UTC',
  });
}

/** The buttons that open the daily puzzle and the graded ones. */
export function puzzleButtons(send: Send): TemplateResult {
  const tick = outcomeOf({ day: dayOf(new Date()) }) === 'solved' ? ' ✓' : '';
  return html`<div class="row" id="puzzles">
    <button id="daily-puzzle" @click=${() => send({ type: 'askPuzzle', puzzleRequest: 'daily' })}>
      ${msg('Puzzle of the day')}${tick}
    </button>
    <button id="more-puzzles" @click=${() => send({ type: 'askPuzzle', puzzleRequest: 'graded' })}>
      ${msg('More puzzles')}
    </button>
  </div>`;
}
