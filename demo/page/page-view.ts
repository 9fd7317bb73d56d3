// Puts the features' views together for each state of the page's machine.
import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { analyseRow } from '../analysis/analyse-button.js';
import { choicesView } from '../choices/choices-view.js';
import { lookFor } from '../choices/looks.js';
import { sharedGameOf } from '../links/guest.js';
import { addressOfPast } from '../links/link.js';
import { shareView } from '../links/share-view.js';
import { inviteView, isInviting } from '../online/invite-view.js';
import { moveSeatView } from '../online/move-seat.js';
import { isEmptyTable } from '../online/online.js';
import { roomListView } from '../online/room-list-view.js';
import { roomToolsView } from '../online/room-tools-view.js';
import { roomView } from '../online/room-view.js';
import { isOnlineOffered } from '../online/server.js';
import '../play/local-game.js';
import { puzzleButtons, puzzleSideView, puzzleView } from '../puzzles/puzzle-view.js';
import { headerView } from './header-view.js';
import { moreView } from './more-view.js';
import { noticeView } from './notice-view.js';
import { gameToSave, onlineIn, otherRoomsIn, preferencesIn, type Page } from './page.js';

export function pageView(page: Page): TemplateResult {
  return html`${headerView(page)} ${mainView(page)}`;
}

function mainView(page: Page): TemplateResult {
  if (page.snapshot.matches('analysis')) return analysisView(page);
  return page.snapshot.matches('past') ? pastView(page) : playView(page);
}

function analysisView(page: Page): TemplateResult {
  const { analysis, preferences } = page.snapshot.context;
  const board = html`<analysis-board
    .opened=${analysis}
    .preferences=${preferences}
    .send=${page.send}
  ></analysis-board>`;
  return html`<main id="play">
    ${noticeView(page)} ${analysis ? keyed(analysis, board) : nothing}
  </main>`;
}

function pastView(page: Page): TemplateResult {
  const { snapshot, send } = page;
  const { past, preferences } = snapshot.context;
  const games = html`<past-games
    .date=${past}
    .preferences=${preferences}
    .send=${send}
  ></past-games>`;
  return html`<main id="play">
    ${noticeView(page)} ${snapshot.matches({ past: 'shown' }) ? games : nothing}
  </main>`;
}

function playView(page: Page): TemplateResult {
  const { snapshot, send } = page;
  const { choices, puzzle, tagKey } = snapshot.context;
  const online = onlineIn(snapshot);
  const isPuzzle = snapshot.matches('puzzle');
  return html`
    <main id="play" class=${!isPuzzle && parseInt(choices.size) > 5 ? 'large' : ''}>
      <div id="stage" class=${isPuzzle ? 'puzzle' : ''}>
        ${noticeView(page)} ${online && isInviting(online) ? inviteView(online) : nothing}
        ${online ? moveSeatView(online) : nothing}
        <div id="table">${keyed(tagKey, tableView(page))}</div>
      </div>
      <section id="side" aria-label=${msg('Choices')}>
        ${isPuzzle ? puzzleSideView(puzzle, snapshot.matches({ puzzle: 'over' }), send) : sideView(page)}
      </section>
    </main>
  `;
}

function tableView({ snapshot, send }: Page): unknown {
  const { series, choices, puzzle, isFromOtherTab } = snapshot.context;
  const preferences = preferencesIn(snapshot);
  const online = onlineIn(snapshot);
  if (online) return roomView(online, choices, preferences, send);
  if (snapshot.matches('puzzle')) return puzzleView(puzzle, preferences.look, send);
  return html`<local-game
    .series=${series}
    .choices=${choices}
    .preferences=${preferences}
    .isFromOtherTab=${isFromOtherTab}
    .send=${send}
  ></local-game>`;
}

function sideView(page: Page): TemplateResult {
  const { snapshot, send } = page;
  const { choices, preferences, file, visit, report } = snapshot.context;
  const shown = gameToSave(snapshot);
  const isLive = snapshot.matches('room') && shown?.game.status === 'playing';
  const online = onlineIn(snapshot);
  const look = lookFor(choices, preferencesIn(snapshot).look);
  const isWatching =
    online?.stage === 'joined' && !report?.room.side && !isEmptyTable(visit, report);
  return html`
    ${choicesView({ choices, look, isOnlineOffered, isInRoom: online !== null, isWatching, send })}
    ${online ? nothing : [puzzleButtons(send), shareView({ ...sharedGameOf(snapshot.context), look })]}
    ${shown && !isLive ? analyseRow({ ...shown, file: snapshot.matches('guest') ? file : null }, send) : nothing}
    ${online && !isInviting(online) ? inviteView(online) : nothing}
    ${roomListView(otherRoomsIn(snapshot), preferences.look, send)}
    ${online ? roomToolsView(online, preferences.name, send) : nothing}
    <a id="past" href=${addressOfPast()}>${msg('Past games')}</a>
    ${moreView(page)}
  `;
}
