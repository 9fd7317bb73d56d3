import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import '../links/copy-link.js';
import type { Page } from '../machine/page.js';
import { boardOf } from '../model/choices.js';
import { linkToPuzzle } from '../model/link.js';
import { lookFor } from '../model/looks.js';
import { recallProgress, today } from '../model/progress.js';

/** What the play area shows in the `puzzle` state. */
export function puzzleView({ snapshot, send }: Page): unknown {
  const { tagKey, puzzle, preferences } = snapshot.context;
  if (!puzzle || snapshot.matches({ puzzle: 'fetching' }))
    return html`<div class="placeholder"></div>`;
  const { start, winIn } = puzzle;
  return keyed(
    tagKey,
    html`<tic-tac-toe-puzzle
      .position=${start.board}
      .first=${start.currentPlayer}
      .inARow=${start.inARow}
      .rule=${start.rule}
      .look=${lookFor(boardOf(start), preferences.look)}
      .winIn=${winIn}
      @puzzle-solved=${() => send({ type: 'puzzleSolved' })}
    ></tic-tac-toe-puzzle>`,
  );
}

/** What stands beside a puzzle, in place of the choices. */
export function puzzleSideView({ snapshot, send }: Page): TemplateResult {
  const { puzzleRequest, puzzle } = snapshot.context;
  const { solved } = recallProgress();
  const level = puzzle?.level ?? 1;
  const title =
    puzzleRequest === 'daily'
      ? msg('Puzzle of the day')
      : puzzleRequest === 'graded'
        ? msg(str`Level ${level}`)
        : msg('Puzzle');
  return html`
    <div class="row" id="puzzle-side">
      <h2>${title}</h2>
      <p id="progress" class="help">${msg(str`Solved so far: ${solved}`)}</p>
    </div>
    <div class="row">
      <button
        id="next-puzzle"
        class=${snapshot.matches({ puzzle: 'solved' }) ? 'primary' : nothing}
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
        .address=${puzzle && linkToPuzzle(puzzle)}
        .help=${msg('A friend who opens it gets this puzzle.')}
      ></copy-link>
    </div>
  `;
}

/** The buttons that open the daily puzzle and the graded ones. */
export function puzzleButtons({ send }: Page): TemplateResult {
  const tick = recallProgress().daily === today() ? ' ✓' : '';
  return html`<div class="row" id="puzzles">
    <button id="daily-puzzle" @click=${() => send({ type: 'askPuzzle', puzzleRequest: 'daily' })}>
      ${msg('Puzzle of the day')}${tick}
    </button>
    <button id="more-puzzles" @click=${() => send({ type: 'askPuzzle', puzzleRequest: 'graded' })}>
      ${msg('More puzzles')}
    </button>
  </div>`;
}
