import type { LitElement, ReactiveController } from 'lit';
import type { Actor, EventFromLogic } from 'xstate';
import type { Source } from '../elements/table/feature.js';
import { Table, type Kit } from '../elements/table/table.js';
import { PlayerWinEvent } from '../elements/events/events.js';
import { EventQueue } from '../elements/events/event-queue.js';
import { soon } from '../elements/events/in-microtask.js';
import { attempt, GameError } from '../game/error.js';
import { createGame, replay } from '../game/game.js';
import { defaultInARow } from '../game/options.js';
import { readSize, sizeValue } from '../game/size.js';
import type { Game } from '../game/types.js';
import type { MoveSource } from '../machine/types.js';
import { UseMachine } from '../machine/use-machine.js';
import { errorOf, type LiveContext } from './context.js';
import { RoomChangeEvent } from './events.js';
import { randomId, secretFor } from './identity.js';
import { liveMachine, type Answer } from './live-machine.js';
import type { Intention } from './protocol.js';
import type { LiveOptions } from './live-settings.js';
import { connectionOf, publicGame, roomStateOf, type LiveSnapshot } from './public-state.js';

/** Wires the connection's machine to the page: settings go in, and events and answers come out. */
export class RoomController implements ReactiveController {
  readonly table: Table<LiveOptions>;

  readonly #host: LitElement;
  readonly #machine: UseMachine<typeof liveMachine>;
  readonly #events: EventQueue;
  readonly #waiting = new Map<string, (answer: Answer) => void>();
  #tab?: string;
  /** The name that the tag made up. A framework that sets `room` to nothing again means this one. */
  #ownRoom?: string;
  /** What the last attempt asked for, beside its place. */
  #wishes = '';
  #stopListening?: AbortController;

  constructor(host: LitElement, kit: Kit, source: Source) {
    this.#host = host;
    this.#events = new EventQueue(host);
    // This goes first, so that a removal closes the link before the actor is handed over.
    host.addController(this);
    this.#machine = new UseMachine(host, {
      machine: liveMachine,
      onActor: (actor): void => this.#listenTo(actor),
    });
    this.table = new Table<LiveOptions>(host, kit, this.#events, {
      ...source,
      preview: (own): object => this.#preview(own),
      apply: (own): void => this.#follow(own),
      publish: (): void => this.#events.send(),
    });
  }

  get snapshot(): LiveSnapshot {
    this.table.settings.commit();
    return this.#machine.snapshot;
  }

  send(event: EventFromLogic<typeof liveMachine>): void {
    this.#machine.send(event);
  }

  /** Resolves to the game once the server has stored the act, or rejects with a `GameError`. */
  request(intention: Intention, source: MoveSource): Promise<Game> {
    const { room } = this.snapshot.context;
    return new Promise((resolve, reject) => {
      if (!room || connectionOf(this.snapshot) !== 'online') {
        this.send({ type: 'notify', notice: 'notSent' });
        throw new GameError(
          'offline',
          'That cannot be sent: there is no connection to the server.',
        );
      }
      const id = randomId();
      this.#waiting.set(id, ({ error }) =>
        error ? reject(error) : resolve(publicGame(this.snapshot.context)),
      );
      this.send({ type: 'request', request: { id, position: room.position, intention, source } });
    });
  }

  hostConnected(): void {
    const { ownerDocument } = this.#host;
    const { signal } = (this.#stopListening = new AbortController());
    const wake = (): void => {
      this.send({ type: 'unsleep' });
      this.send({ type: 'wake' });
    };
    ownerDocument.addEventListener('visibilitychange', wake, { signal });
    for (const type of ['online', 'offline', 'pageshow']) {
      ownerDocument.defaultView?.addEventListener(type, wake, { signal });
    }
    // A bad name has to be refused before it is replaced.
    if (!this.#host.hasAttribute('room')) this.#nameRoom();
    soon(() => this.#follow(this.table.settings.own));
  }

  hostDisconnected(): void {
    this.#stopListening?.abort();
    this.send({ type: 'close' });
  }

  #preview({ server, room: name, size, inARow, rule, clock }: LiveOptions): object {
    const { room, game } = this.#machine.snapshot.context;
    return {
      server: server ?? this.#host.ownerDocument?.defaultView?.location.origin ?? '',
      room: name ?? this.#ownRoom ?? null,
      rule: room ? (game.rule ?? 'free') : rule,
      clock: room ? (room.clock?.setting ?? null) : clock,
      size: room ? sizeValue(game) : size,
      inARow: room ? game.inARow : (inARow ?? defaultInARow(readSize(size))),
    };
  }

  #nameRoom(): void {
    if (this.table.settings.get('room') === (this.#ownRoom ?? null))
      this.table.settings.set('room', (this.#ownRoom ??= randomId()));
  }

  /** Goes to the room that the settings name, unless it is there already. */
  #follow(own: LiveOptions): void {
    const { snapshot } = this.#machine;
    const { target, room: joined } = snapshot.context;
    const { room, name, size, rule, clock, watch, noCreate } = own;
    if (room !== null && room !== this.#ownRoom) this.#ownRoom = undefined;
    if (!this.#host.isConnected) return;
    if (room === null) return soon(() => this.#nameRoom());

    const server = own.server ?? (this.#preview(own) as { server: string }).server;
    const secret = own.secret ?? secretFor(server);
    const isThere =
      !snapshot.matches('closed') &&
      target?.server === server &&
      target.room === room &&
      target.secret === secret;
    if (isThere && connectionOf(snapshot) === 'online') {
      // A new name that is lost on the way goes with the next join.
      if (name !== target.name)
        this.request({ type: 'rename', name }, 'script').catch(() => undefined);
      return;
    }
    const wishes = JSON.stringify([size, own.inARow, rule, clock, watch, noCreate]);
    if (isThere && name === target.name && (joined || wishes === this.#wishes)) return;
    this.#wishes = wishes;

    const board = attempt(() => createGame(own));
    if (board instanceof GameError) this.#events.addError(board);
    const rules =
      board instanceof GameError
        ? { size, inARow: null, rule: 'free' as const }
        : { size, inARow: own.inARow, rule };
    this.#tab ??= randomId();
    this.send({
      type: 'open',
      target: { server, room, name, ...rules, clock, watch, noCreate, tab: this.#tab, secret },
    });
  }

  #listenTo(actor: Actor<typeof liveMachine>): void {
    let before = actor.getSnapshot();
    actor.on('answer', (answer) => {
      // After the events, so that whoever awaits a move has heard of it too.
      soon(() => {
        this.#events.send();
        this.#waiting.get(answer.id)?.(answer);
        this.#waiting.delete(answer.id);
      });
    });
    actor.subscribe((snapshot) => {
      const [was, is] = [before, snapshot].map(roomStateOf);
      const { lastChange, refusal } = snapshot.context;
      if (lastChange !== before.context.lastChange) this.#tellOfChange(snapshot.context);
      if (refusal && refusal.message !== before.context.refusal?.message)
        this.#events.addError(errorOf(refusal));
      if (JSON.stringify(was) !== JSON.stringify(is)) this.#events.add(new RoomChangeEvent(is));
      before = snapshot;
      this.table.waiter.wake();
      soon(() => this.#events.send());
    });
  }

  #tellOfChange(context: LiveContext): void {
    const { game, lastChange, room } = context;
    const played = lastChange?.cause === 'play' ? lastChange.squares : [];
    // After time away there may be two moves to tell of, and only the first can be this tab's.
    for (const index of played.keys()) {
      const moves = game.moves.slice(0, game.moves.length - played.length + index + 1);
      const source = (index === 0 && lastChange?.source) || 'remote';
      this.#events.addMove({ game: replay(game, moves), source });
    }
    const shown = publicGame(context);
    if (room?.resigned && shown.winner && lastChange?.cause !== 'load') {
      this.#events.add(new PlayerWinEvent(shown.winner, []));
    }
    this.#events.addChange(shown);
  }
}
