// Runs in the browser. It takes one step of a script, and lists all that the page can then see.
const EVENTS = ['before-move', 'player-move', 'player-win', 'tie', 'game-change', 'game-error'];
const events = [];

const show = (value) =>
  JSON.stringify(value, (_, item) => (item instanceof Error ? (item.code ?? item.name) : item));

for (const type of EVENTS)
  addEventListener(type, ({ detail }) =>
    events.push(`event ${events.length}: ${type} ${show(detail)}`),
  );

const elementsOf = ({ shadowRoot }) =>
  [...(shadowRoot?.querySelectorAll('*') ?? [])].flatMap((child) => [child, ...elementsOf(child)]);

/** A minifier takes the space between elements out, and only today's build has been through one. */
const textOf = (node) =>
  node instanceof Text ? node.data : [...node.childNodes].map(textOf).join(' ');

const isShown = (element) => element.getClientRects().length > 0;

async function click(board, element) {
  element?.focus();
  element?.click();
  // The line would play on by the clock, so it is paused at its first move.
  if (element?.getAttribute('part') === 'show-win') await board.settled.then(() => element.click());
}

export async function act({ press, square, any, finish, call }) {
  const { board } = window;
  const squares = (selector) => board.shadowRoot.querySelectorAll(`[square]${selector}`);
  if (call) {
    const run = new Function('board', `return board.${call}`);
    return (async () => run(board))().then(show, (error) => `throws ${show(error)}`);
  }
  if (press) {
    const matches = (element) => element.matches(`[part="${press}"], [square="${press}"]`);
    await click(board, elementsOf(board).filter(isShown).find(matches));
  } else if (finish) {
    while (board.game.currentPlayer) {
      board.play(board.game.board.flat().indexOf(null));
      await board.settled;
    }
  } else {
    const choices = squares(any ? '' : ':not([mark])');
    await click(board, choices[square % choices.length]);
  }
}

export async function facts() {
  const { board } = window;
  await board.settled;
  const elements = elementsOf(board).filter(isShown);
  const describe = (element) => {
    const names = element
      .getAttributeNames()
      .filter((name) =>
        /^(part|role|square|mark|open|disabled|tabindex|title|aria-.*)$/.test(name),
      );
    const text = element.matches('[part=board], [role=row]') ? '' : textOf(element);
    const focus = element.matches(':focus') ? 'focused' : '';
    return `${names.sort().map((name) => `${name}=${element.getAttribute(name)}`)} "${text.replace(/\s+/g, ' ').trim()}" ${focus}`;
  };
  const settings = board.constructor.observedAttributes.map(
    (name) => `attribute ${name}=${board.getAttribute(name)}`,
  );
  return [
    ...events.splice(0),
    ...['game', 'score', 'moves', 'thinking'].map((name) => `${name} ${show(board[name])}`),
    `state ${show(board.actor.getSnapshot().value)}`,
    `stored ${localStorage.getItem('game')}`,
    ...settings.filter((fact) => !fact.endsWith('=null')),
    ...elements.filter((element) => element.matches('[part], [role], p')).map(describe),
  ];
}
