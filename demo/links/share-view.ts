import { msg, str } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { sideName } from '../choices/looks.js';
import './copy-link.js';
import { linkTo, type SharedGame } from './link.js';

export function shareView(shared: SharedGame): TemplateResult {
  return html`<div class="row share">
    <copy-link
      .label=${msg('Copy link')}
      .address=${linkTo(shared)}
      .help=${linkDescription(shared)}
    ></copy-link>
  </div>`;
}

/** What the person who opens a link to this game will find. */
function linkDescription({ choices: { opponent }, game, look = 'marks' }: SharedGame): string {
  const { currentPlayer } = game;
  if (!currentPlayer)
    return msg('A friend who opens it sees how this game ended, and can review it.');
  if (opponent !== 'friend')
    return msg('A friend who opens it plays on from here, in your place, against the computer.');
  const mark = sideName(currentPlayer, game, look);
  return msg(str`A friend who opens it plays ${mark}’s next move, and sends a link back.`);
}
