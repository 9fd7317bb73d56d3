import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import type { Game } from 'tic-tac-toe-element/game';
import type { Choices } from '../model/choices.js';
import { lookChoiceIn, type Page } from '../machine/page.js';
import './copy-link.js';
import { linkTo } from '../model/link.js';
import { lookFor, sideName, type LookChoice } from '../model/looks.js';

export function shareView({ snapshot }: Page): TemplateResult {
  const { choices, game, guest } = snapshot.context;
  const look = lookFor(choices, lookChoiceIn(snapshot));
  const record = snapshot.matches('guest') ? guest?.record : undefined;
  return html`<div class="row share">
    <copy-link
      .label=${msg('Copy link')}
      .address=${game && linkTo({ choices, game, record, look })}
      .help=${game ? linkDescription(choices, game, look) : ''}
    ></copy-link>
  </div>`;
}

/** What the person who opens a link to this game will find. */
function linkDescription({ opponent }: Choices, game: Game, look: LookChoice): string {
  const { currentPlayer } = game;
  if (!currentPlayer)
    return msg('A friend who opens it sees how this game ended, and can review it.');
  if (opponent !== 'friend')
    return msg('A friend who opens it plays on from here, in your place, against the computer.');
  const mark = sideName(currentPlayer, game, look);
  return msg(str`A friend who opens it plays ${mark}’s next move, and sends a link back.`);
}
