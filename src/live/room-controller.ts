import type { LitElement, ReactiveController } from 'lit';
import type { Actor, EventFromLogic } from 'xstate';
import type { SettledController } from '../elements/controllers/settled-controller.js';
import type {
  SettingsController,
  SettingsTarget,
} from '../elements/settings/settings-controller.js';
import { PlayerWinEvent, TieEvent } from '../elements/events/events.js';
import type { EventQueue } from '../elements/events/event-queue.js';
import { inMicrotask } from '../elements/events/in-microtask.js';
import { attempt, GameError } from '../game/error.js';
import { createGame, replay } from '../game/game.js';
import { defaultInARow } from '../game/options.js';
import { readSize, sizeValue } from '../game/size.js';
import type { Game } from '../game/types.js';
import type { MoveSource } from '../machine/types.js';
import { UseMachine } from '../machine/use-machine.js';
import { errorOf, resultOf, type LiveContext } from './context.js';
import { RoomChangeEvent } from './events.js';
import { randomId, secretFor } from './identity.js';
import { liveMachine, type Answer } from './live-machine.js';
import type { Intention } from './protocol.js';
import type { LiveValues } from './live-settings.js';
import { connectionOf, publicGame, roomStateOf, type LiveSnapshot } from './public-state.js';

interface Options {
  /** A function, because the settings are made after this controller, which is their target. */
  readonly settings: () => SettingsController<LiveValues>;
  readonly events: EventQueue;
  readonly settled: SettledController;
}

/** Runs the connection's machine. It sends it the tag's settings and requests, and turns its changes into events. */
export class RoomController implements ReactiveController, SettingsTarget<LiveValues> {
  readonly #host: LitElement;
  readonly #machine: UseMachine<typeof liveMachine>;
  readonly #settings: Options['settings'];
  readonly #events: EventQueue;
  readonly #settled: SettledController;
  readonly #waiting = new Map<string, (answer: Answer) => void>();
  #tab?: string;
  /** The name that the tag made up. A framework that sets `room` to nothing again means this one. */
  #generatedRoom?: string;
  /** The board, clock and flags that the last join asked for, as JSON. */
  #joinOptions = '';
  #stopListening?: AbortController;

  constructor(host: LitElement, { settings, events, settled }: Options) {
    this.#host = host;
    this.#settings = settings;
    this.#events = events;
    this.#settled = settled;
    // This goes first, so that a removal closes the socket before the actor is handed over.
    host.addController(this);
    this.#machine = new UseMachine(host, {
      machine: liveMachine,
      onActor: (actor): void => this.#subscribeTo(actor),
    });
  }

  get snapshot(): LiveSnapshot {
    this.#settings().applyPending();
    return this.#machine.snapshot;
  }

  send(event: EventFromLogic<typeof liveMachine>): void {
    this.#machine.send(event);
  }

  /** Resolves to the game once the server has stored the request, or rejects with a `GameError`. */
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
    const wake = (): void => this.send({ type: 'wake' });
    ownerDocument.addEventListener('visibilitychange', wake, { signal });
    for (const type of ['online', 'offline', 'pageshow']) {
      ownerDocument.defaultView?.addEventListener(type, wake, { signal });
    }
    // A bad name has to be refused before it is replaced.
    if (!this.#host.hasAttribute('room')) this.#generateRoomName();
    inMicrotask(() => this.apply(this.#settings().values));
  }

  hostDisconnected(): void {
    this.#stopListening?.abort();
    this.send({ type: 'close' });
  }

  preview({ server, room: name, size, inARow, rule, clock }: LiveValues): object {
    const { room, game } = this.#machine.snapshot.context;
    return {
      server: server ?? this.#host.ownerDocument?.defaultView?.location.origin ?? '',
      room: name ?? this.#generatedRoom ?? null,
      rule: room ? (game.rule ?? 'free') : rule,
      clock: room ? (room.clock?.setting ?? null) : clock,
      size: room ? sizeValue(game) : size,
      inARow: room ? game.inARow : (inARow ?? defaultInARow(readSize(size))),
    };
  }

  #generateRoomName(): void {
    if (this.#settings().get('room') === (this.#generatedRoom ?? null))
      this.#settings().set('room', (this.#generatedRoom ??= randomId()));
  }

  /** Goes to the room that the settings name, unless it is there already. */
  apply(values: LiveValues): void {
    const { snapshot } = this.#machine;
    const { target, room: joined } = snapshot.context;
    const { room, name, size, rule, clock, watch, away, noCreate } = values;
    if (room !== null && room !== this.#generatedRoom) this.#generatedRoom = undefined;
    if (!this.#host.isConnected) return;
    if (room === null) return inMicrotask(() => this.#generateRoomName());

    const server = values.server ?? (this.preview(values) as { server: string }).server;
    const secret = values.secret ?? secretFor(server);
    const isThere =
      !snapshot.matches('closed') &&
      target?.server === server &&
      target.room === room &&
      target.secret === secret &&
      target.away === away;
    if (isThere && connectionOf(snapshot) === 'online') {
      // A new name that is lost on the way goes with the next join.
      if (name !== target.name)
        this.request({ type: 'rename', name }, 'script').catch(() => undefined);
      return;
    }
    const joinOptions = JSON.stringify([size, values.inARow, rule, clock, watch, noCreate]);
    if (isThere && name === target.name && (joined || joinOptions === this.#joinOptions)) return;
    this.#joinOptions = joinOptions;

    const board = attempt(() => createGame(values));
    if (board instanceof GameError) this.#events.addError(board);
    const rules =
      board instanceof GameError
        ? { size, inARow: null, rule: 'free' as const }
        : { size, inARow: values.inARow, rule };
    this.#tab ??= randomId();
    this.send({
      type: 'open',
      target: {
        server,
        room,
        name,
        ...rules,
        clock,
        watch,
        away,
        noCreate,
        tab: this.#tab,
        secret,
      },
    });
  }

  #subscribeTo(actor: Actor<typeof liveMachine>): void {
    let before = actor.getSnapshot();
    actor.on('answer', (answer) => {
      // After the events, so that code that awaits a move runs after its listeners.
      inMicrotask(() => {
        this.#events.dispatch();
        this.#waiting.get(answer.id)?.(answer);
        this.#waiting.delete(answer.id);
      });
    });
    actor.subscribe((snapshot) => {
      const roomState = roomStateOf(snapshot);
      const { lastChange, refusal } = snapshot.context;
      if (lastChange !== before.context.lastChange) this.#queueChangeEvents(snapshot.context);
      if (refusal && refusal.message !== before.context.refusal?.message)
        this.#events.addError(errorOf(refusal));
      if (JSON.stringify(roomState) !== JSON.stringify(roomStateOf(before)))
        this.#events.add(new RoomChangeEvent(roomState));
      before = snapshot;
      this.#settled.recheck();
      inMicrotask(() => this.#events.dispatch());
    });
  }

  #queueChangeEvents(context: LiveContext): void {
    const { game, lastChange, room } = context;
    const played = lastChange?.cause === 'play' ? lastChange.squares : [];
    // After time away there may be two new moves, and only the first can be this tab's.
    for (const index of played.keys()) {
      const moves = game.moves.slice(0, game.moves.length - played.length + index + 1);
      const source = (index === 0 && lastChange?.source) || 'remote';
      this.#events.addMove({ game: replay(game, moves), source });
    }
    const result = resultOf(room);
    if (result && lastChange?.cause !== 'load')
      this.#events.add(result.winner ? new PlayerWinEvent(result.winner, []) : new TieEvent());
    this.#events.addChange(publicGame(context));
  }
}
