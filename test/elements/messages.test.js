// Every tag that has languages treats its `messages` in the same way.
import { expect, fixture } from '@open-wc/testing';
import 'tic-tac-toe-element';
import 'tic-tac-toe-element/puzzle';
import 'tic-tac-toe-element/replay';
import { fc } from '../support/fast-check.bundle.js';

const TAGS = {
  'tic-tac-toe': { attributes: '', key: 'newGame', part: 'new-game', spanish: 'Nueva partida' },
  'tic-tac-toe-replay': {
    attributes: '',
    content: 'a1 b2',
    key: 'next',
    part: 'next',
    spanish: 'Siguiente',
  },
  'tic-tac-toe-puzzle': {
    attributes: 'position="xo./.x./..o"',
    key: 'reveal',
    part: 'reveal',
    spanish: 'Ver la solución',
  },
};

async function mount(name) {
  const { attributes, content = '', part } = TAGS[name];
  const tag = await fixture(`<${name} lang="es" ${attributes}>${content}</${name}>`);
  const errors = [];
  tag.addEventListener('game-error', ({ detail }) => errors.push(detail.error));
  /** Sets the messages, and returns the button's label and the errors that followed. */
  return async (messages) => {
    tag.messages = messages;
    await tag.settled;
    return {
      label: tag.shadowRoot.querySelector(`[part=${part}]`).title,
      errors: errors.splice(0),
    };
  };
}

for (const [name, { key, spanish }] of Object.entries(TAGS)) {
  describe(`the messages of <${name}>`, () => {
    it('override a translation, and fall back on it when one is undefined or null', async () => {
      const setMessages = await mount(name);
      for (const nothing of [undefined, null]) {
        expect(await setMessages({ [key]: 'Mine' })).to.deep.equal({ label: 'Mine', errors: [] });
        expect(await setMessages({ [key]: nothing })).to.deep.equal({ label: spanish, errors: [] });
      }
    });

    it('report a misspelt key or a value that is not text once, and keep the last good ones', async () => {
      const setMessages = await mount(name);
      await setMessages({ [key]: 'Mine' });
      const misspelt = fc
        .stringMatching(/^[A-Z_]{1,4}$/)
        .map((ending) => ({ [key]: 'Other', [key + ending]: 'Other' }));
      const notText = fc
        .oneof(fc.integer(), fc.boolean(), fc.array(fc.string()))
        .map((value) => ({ [key]: value }));
      for (const messages of fc.sample(fc.oneof(misspelt, notText), 20)) {
        const { label, errors } = await setMessages(messages);
        expect([label, errors.map(({ code }) => code)]).to.deep.equal(['Mine', ['bad-setting']]);
        expect(errors[0].message).to.include(Object.keys(messages).at(-1));
      }
    });
  });
}

for (const name of ['tic-tac-toe-replay', 'tic-tac-toe-puzzle']) {
  it(`<${name}> takes an object that also has the game’s keys`, async () => {
    const setMessages = await mount(name);
    expect(await setMessages({ [TAGS[name].key]: 'Mine', playAgain: 'Again' })).to.deep.equal({
      label: 'Mine',
      errors: [],
    });
  });
}
