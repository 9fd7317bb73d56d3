import { msg, str } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { opponentAt, stepName } from '../choices/steps.js';
import { filePickers, recordText } from '../files/file-view.js';
import { errorIn } from '../files/last-file.js';
import { errorText } from '../language/error-text.js';
import { sharedGameOf } from '../links/guest.js';
import { opponentOnShow } from '../play/series.js';
import type { Notice, PageEvent } from './context.js';
import { gameIn, preferencesIn, type Page, type PageSnapshot } from './page.js';

interface Line {
  readonly text: string;
  /** What went wrong, to follow the text. */
  readonly error?: Error;
  readonly button: string;
  /** What the button sends. */
  readonly event: PageEvent;
  /** Whether it is about the file that is open. */
  readonly hasPickers?: boolean;
}

/** A line above the game, with one button. */
export function noticeView(page: Page): TemplateResult {
  const { snapshot, send } = page;
  const { file, preferences } = snapshot.context;
  const line = lineOf(snapshot);
  if (!line) return html`<div id="notice" hidden></div>`;
  const { text, error, button, event, hasPickers } = line;
  const press = (event: PageEvent): void => {
    send(event);
    // The focused button is about to be removed or renamed, so focus moves to the board.
    requestAnimationFrame(() => page.board?.focus());
  };
  const cause = error ? errorText(error) : '';
  const close = html`<button
    id="close-notice"
    aria-label=${msg('Close')}
    @click=${() => press({ type: 'dropGuest' })}
  >
    ×
  </button>`;
  return html`<div id="notice">
    ${keyed(`${text} ${cause}`, html`<p role="alert">${text} ${cause}</p>`)}
    ${hasPickers && file ? filePickers(file, preferences.look, send) : nothing}
    <button id="leave" @click=${() => press(event)} .textContent=${button}></button>
    ${event.type === 'resume' ? close : nothing}
  </div>`;
}

function lineOf(snapshot: PageSnapshot): Line | undefined {
  const { notice, file, putBy, series, choices } = snapshot.context;
  if (notice) return noticeLine(notice, snapshot);

  const error = errorIn(file);
  if (error) return { ...noticeLine({ kind: 'badFile', error }, snapshot), hasPickers: true };
  if (!snapshot.matches('own') && !snapshot.matches('guest')) return undefined;
  if (opponentOnShow(series, choices).opponent !== choices.opponent)
    return {
      text: msg('This game is between two people, so the computer waits.'),
      button: msg('Let it take over'),
      event: { type: 'takeOver' },
    };
  if (snapshot.matches('guest'))
    return {
      text: guestText(snapshot),
      button: msg('Back to my game'),
      event: { type: 'leave' },
      hasPickers: true,
    };
  if (!putBy) return undefined;
  return {
    text: msg('The game that you opened is put by.'),
    button: msg('Back to it'),
    event: { type: 'resume' },
  };
}

function guestText(snapshot: PageSnapshot): string {
  const { series, file } = snapshot.context;
  const origins = {
    link: msg('This game came from a link. Your own is safe.'),
    file: msg('This game came from a file. Your own is safe.'),
    past: msg('This is a copy of a past game. Your own is safe.'),
  };
  const text =
    recordText(sharedGameOf(snapshot.context), preferencesIn(snapshot).look) ||
    origins[series.origin?.kind ?? 'link'];
  if (!file?.sizes) return text;
  return `${text} ${file.rule ? msg('Its board and rule are assumed.') : msg('Its board is assumed.')}`;
}

/** The offer replaces the line that says how a guest's game ended, so it says that too. */
function missedWinText(snapshot: PageSnapshot): string {
  const hasEnding = snapshot.matches('guest') && sharedGameOf(snapshot.context).ending;
  const offer = gameIn(snapshot)?.winner
    ? msg('The loser had a win in this game. Can you find it?')
    : msg('A win was missed in this game. Can you find it?');
  return hasEnding ? `${guestText(snapshot)} ${offer}` : offer;
}

function noticeLine(notice: Notice, snapshot: PageSnapshot): Line {
  const ok = { button: msg('OK'), event: { type: 'dismiss' } } as const;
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
    case 'unsaved':
      return {
        ...ok,
        text: msg('This game is not being saved, since storage is full or blocked.'),
      };
    case 'unreadable':
      return {
        ...ok,
        text: msg(
          'The saved game on this board is damaged or from a newer version, so it is kept apart.',
        ),
      };
    case 'named':
      return {
        ...ok,
        text: msg(
          str`You play on as ${notice.name}. If that is not you, change your name among the choices.`,
        ),
      };
    case 'cleared':
      return {
        text: msg('The score against this opponent is cleared.'),
        button: msg('Undo'),
        event: { type: 'restoreScore' },
      };
    case 'missedWin':
      return {
        text: missedWinText(snapshot),
        button: msg('Try it as a puzzle'),
        event: { type: 'askPuzzle', puzzleRequest: notice.puzzle },
      };
    case 'suggestion':
      return {
        text: notice.isStronger
          ? msg('Three wins in a row. Ready for a stronger opponent?')
          : msg('Three losses in a row. Would you like a gentler opponent?'),
        button: msg(str`Try strength ${stepName(notice.step)}`),
        event: { type: 'choose', change: opponentAt(notice.step) },
      };
  }
}
