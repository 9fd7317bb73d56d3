import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { opponentAt, stepName } from '../model/steps.js';
import { filePickers, recordText } from '../files/file-view.js';
import { localBoardOf, lookChoiceIn, type Page } from '../machine/page.js';
import type { Notice } from '../machine/context.js';
import { setScore } from '../model/scores.js';

interface Line {
  readonly text: string;
  /** What went wrong, to follow the text. */
  readonly error?: Error;
  readonly button: string;
  readonly press: () => void;
  /** Whether it is about the file that is open. */
  readonly hasPickers?: boolean;
}

/** A line above the game, with one button. */
export function noticeView(page: Page): TemplateResult {
  const line = lineOf(page);
  if (!line) return html`<div id="notice" hidden></div>`;
  const { text, error, button, hasPickers } = line;
  const press = (): void => {
    line.press();
    // The focused button is about to be removed, so focus moves to the board.
    requestAnimationFrame(() => page.board?.focus());
  };
  // The package's own errors have a code, and are in English.
  const cause = error && html`<bdi lang=${'code' in error ? 'en' : nothing}>${error.message}</bdi>`;
  return html`<div id="notice">
    ${keyed(`${text} ${error?.message}`, html`<p role="alert">${text} ${cause}</p>`)}
    ${hasPickers ? filePickers(page) : nothing}
    <button id="leave" @click=${press} .textContent=${button}></button>
  </div>`;
}

function lineOf(page: Page): Line | undefined {
  const { snapshot, send } = page;
  const { notice, file, guest } = snapshot.context;
  if (notice) return noticeLine(page, notice);

  const picked = file?.games[file.index];
  if (picked && 'error' in picked)
    return { ...noticeLine(page, { kind: 'badFile', error: picked.error }), hasPickers: true };
  if (!guest || !(snapshot.matches('own') || snapshot.matches('guest'))) return undefined;
  if (snapshot.matches('own'))
    return {
      text: msg('The game that you opened is put by.'),
      button: msg('Back to it'),
      press: () => send({ type: 'resume' }),
    };
  const origin = file
    ? msg('This game came from a file. Your own is safe.')
    : msg('This game came from a link. Your own is safe.');
  return {
    text: recordText(guest, lookChoiceIn(snapshot)) || origin,
    button: msg('Back to my game'),
    press: () => send({ type: 'leave' }),
    hasPickers: true,
  };
}

function noticeLine(page: Page, notice: Notice): Line {
  const { send } = page;
  const ok = { button: msg('OK'), press: (): void => send({ type: 'dismiss' }) };
  switch (notice.kind) {
    case 'badLink':
      return {
        ...ok,
        text: msg('This link cannot be opened, so here is your own game.'),
        error: notice.error,
      };
    case 'badFile':
      return { ...ok, text: msg('That game cannot be opened.'), error: notice.error };
    case 'problem':
      return { ...ok, text: '', error: notice.error };
    case 'cleared':
      return {
        text: msg('The score against this opponent is cleared.'),
        button: msg('Undo'),
        press: (): void => {
          const board = localBoardOf(page);
          if (board) setScore(board, notice.score);
          ok.press();
        },
      };
    case 'missedWin':
      return {
        text: msg('The loser had a win in this game. Can you find it?'),
        button: msg('Try it as a puzzle'),
        press: () => send({ type: 'askPuzzle', puzzleRequest: notice.puzzle }),
      };
    case 'suggestion':
      return {
        text: notice.isStronger
          ? msg('Three wins in a row. Ready for a stronger opponent?')
          : msg('Three losses in a row. Would you like a gentler opponent?'),
        button: msg(str`Try strength ${stepName(notice.step)}`),
        press: () => send({ type: 'choose', change: opponentAt(notice.step) }),
      };
  }
}
