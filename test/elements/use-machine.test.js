import { defineCE, expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { ticTacToeMachine, UseMachine } from 'tic-tac-toe-element/machine';
import { assign, createMachine, fromCallback, fromPromise, sendTo, waitFor } from 'xstate';

const tagFor = (input) =>
  defineCE(
    class extends LitElement {
      game = new UseMachine(this, { machine: ticTacToeMachine, options: { input } });

      render() {
        return html`${this.game.snapshot.context.game.moves.join(' ')}`;
      }
    },
  );

describe('UseMachine', () => {
  it('updates its host when the state changes', async () => {
    const tag = tagFor({ moves: 'a1' });
    const host = await fixture(`<${tag}></${tag}>`);
    host.game.send({ type: 'play', square: 'b2' });
    await host.updateComplete;
    expect(host.shadowRoot.textContent).to.equal('a1 b2');
  });

  it('stops the actor on removal, and resumes its work on return', async () => {
    const tag = tagFor({ computer: 'o', delay: 0, seed: 1 });
    const host = await fixture(`<${tag}></${tag}>`);
    const {
      parentNode,
      game: { actor },
    } = host;
    host.game.send({ type: 'play', square: 'b2' });
    host.remove();
    expect(actor.getSnapshot().status).to.equal('stopped');

    parentNode.append(host);
    await waitFor(host.game.actor, (snapshot) => snapshot.matches({ playing: 'xTurn' }));
    await host.updateComplete;
    expect(host.shadowRoot.textContent).to.match(/^b2 [a-c][1-3]$/);
  });

  it('takes events before its host is connected, and keeps their subscribers', () => {
    const { game } = document.createElement(tagFor());
    let latest;
    game.actor.subscribe(({ context }) => (latest = context.game.moves));
    game.send({ type: 'play', square: 'b2' });
    game.send({ type: 'play', square: 'a1' });
    expect(latest).to.deep.equal(['b2', 'a1']);
  });
});

describe('UseMachine, with any machine', () => {
  async function run(config, extra) {
    const tag = defineCE(
      class extends LitElement {
        machine = new UseMachine(this, {
          machine: createMachine(config),
          options: { input: this },
          ...extra,
        });

        render() {
          return html`${this.machine.snapshot.status}`;
        }
      },
    );
    const host = await fixture(`<${tag}></${tag}>`);
    const { parentNode, machine } = host;
    return { host, machine, move: () => parentNode.append(host) };
  }

  it('keeps a host, a Map and a cycle in the context as they are', async () => {
    const loop = {};
    loop.self = loop;
    const { host, machine, move } = await run({
      context: ({ input }) => ({ host: input, map: new Map(), loop }),
      invoke: { src: fromCallback(() => {}) },
    });
    const { context } = machine.snapshot;
    move();
    expect(machine.snapshot.context).to.equal(context).and.include({ host, loop });
  });

  it('starts an inline spawned child again, and the context points at the new one', async () => {
    const heard = [];
    const listener = fromCallback(({ receive }) => receive(({ type }) => heard.push(type)));
    const { machine, move } = await run({
      context: ({ spawn }) => ({ children: [spawn(listener)] }),
      on: { poke: { actions: sendTo(({ context }) => context.children[0], { type: 'poked' }) } },
    });
    move();
    machine.send({ type: 'poke' });
    expect(heard).to.deep.equal(['poked']);
  });

  it('keeps a child machine’s state and its inline child, and goes on hearing of them', async () => {
    const heard = [];
    const listener = fromCallback(({ receive }) => receive(({ type }) => heard.push(type)));
    const child = createMachine({
      context: ({ spawn }) => ({ count: 0, listener: spawn(listener) }),
      on: {
        poke: {
          actions: [
            assign({ count: ({ context }) => context.count + 1 }),
            sendTo(({ context }) => context.listener, { type: 'poked' }),
          ],
        },
      },
    });
    const { machine, move } = await run({
      context: { count: 0 },
      invoke: {
        id: 'child',
        src: child,
        onSnapshot: { actions: assign({ count: ({ event }) => event.snapshot.context.count }) },
      },
      on: { poke: { actions: sendTo('child', { type: 'poke' }) } },
    });
    machine.send({ type: 'poke' });
    move();
    machine.send({ type: 'poke' });
    expect([heard, machine.snapshot.context.count]).to.deep.equal([['poked', 'poked'], 2]);
  });

  it('keeps a transition whose action moves the host', async () => {
    const { machine, move } = await run({
      context: { count: 0 },
      initial: 'here',
      states: {
        here: { on: { go: { target: 'there', actions: [() => move(), assign({ count: 1 })] } } },
        there: { on: { back: 'here' } },
      },
    });
    machine.actor.send({ type: 'go' });
    expect([machine.snapshot.value, machine.snapshot.context.count]).to.deep.equal(['there', 1]);
    machine.actor.send({ type: 'back' });
    expect(machine.snapshot.value).to.equal('here');
  });

  it('shows and reports a rejected invoke once, and can go back to before it', async () => {
    const errors = [];
    let tries = 0;
    let onError;
    const failed = new Promise((resolve) => (onError = (error) => resolve(errors.push(error))));
    const src = fromPromise(async () => tries++ || Promise.reject('no'));
    const { host, machine, move } = await run(
      { initial: 'busy', states: { busy: { invoke: { src, onDone: 'idle' } }, idle: {} } },
      { onError },
    );
    await failed;
    move();
    await host.updateComplete;
    expect([host.shadowRoot.textContent, errors]).to.deep.equal(['error', ['no']]);
    machine.recover();
    await waitFor(machine.actor, ({ value }) => value === 'idle');
  });

  it('leaves a finished machine finished, and ends it once', async () => {
    let ends = 0;
    const { machine, move } = await run(
      { initial: 'on', states: { on: { on: { end: 'off' } }, off: { type: 'final' } }, output: 7 },
      { onActor: (actor) => actor.subscribe({ complete: () => ends++ }) },
    );
    machine.send({ type: 'end' });
    move();
    machine.send({ type: 'end' });
    expect([machine.snapshot.status, machine.snapshot.output, ends]).to.deep.equal(['done', 7, 1]);
  });
});
