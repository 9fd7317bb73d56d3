import { defineCE, expect, fixture } from '@open-wc/testing';
import { css, LitElement } from 'lit';
import { TicTacToe } from 'tic-tac-toe-element';
import { part } from '../support/board.js';

async function mountClass(Class, attributes = '') {
  const tag = defineCE(Class);
  return fixture(`<${tag} ${attributes}></${tag}>`);
}

describe('a subclass', () => {
  it('is two steps from LitElement', () => {
    expect(Object.getPrototypeOf(TicTacToe)).to.equal(LitElement);
  });

  it('gets its own styles, as css and as a CSSStyleSheet', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('[part=status] { color: rgb(1, 2, 3) }');
    const board = await mountClass(
      class extends TicTacToe {
        static styles = [
          TicTacToe.styles,
          sheet,
          css`
            [part='status'] {
              font-style: italic;
            }
          `,
        ];
      },
    );
    const { color, fontStyle, fontWeight } = getComputedStyle(part(board, 'status'));
    expect([color, fontStyle, fontWeight]).to.deep.equal(['rgb(1, 2, 3)', 'italic', '700']);
  });

  it('gets its shadowRootOptions', async () => {
    const board = await mountClass(
      class extends TicTacToe {
        static shadowRootOptions = { mode: 'closed', delegatesFocus: true };
      },
    );
    board.focus();
    const { delegatesFocus, activeElement } = board.renderRoot;
    expect([board.shadowRoot, delegatesFocus, activeElement.square]).to.deep.equal([
      null,
      true,
      'a3',
    ]);
  });

  it('is told of the settings that changed, beside its own properties', async () => {
    let changes;
    const board = await mountClass(
      class extends TicTacToe {
        static properties = { round: { type: Number } };
        updated(changed) {
          changes = Object.fromEntries(changed);
        }
      },
      'level="easy" round="1"',
    );
    expect(changes).to.include.keys('level', 'round');
    Object.assign(board, { size: 4, level: 'hard', seed: 'none', round: 2 });
    await board.settled;
    expect(changes).to.deep.equal({ size: 3, inARow: 3, level: 'easy', round: 1 });
    board.actor.send({ type: 'configure', setup: { delay: 0 } });
    await board.settled;
    expect(changes).to.deep.equal({ delay: 400 });
  });
});
