import { createServer, type Server as HttpServer } from 'node:http';
import { Connection, type Services } from './connection.js';
import { endOnTime, resumeClocks } from './deadlines.js';
import { mountUnderPath } from './mount-under-path.js';
import { createSocketServer } from './socket-server.js';
import { refusalLog } from '../config/log.js';
import { Broadcaster } from './broadcaster.js';
import type { RunningGames, Settings } from '../config/options.js';
import type { Room } from '../rooms/room.js';
import { RoomRepository } from '../stores/room-repository.js';
import { DAY, type Store, type StoreOptions } from '../stores/store.js';
import { Timekeeper } from '../stores/timekeeper.js';
import { PING } from '../rooms/presence.js';

export async function serveGames(server: HttpServer, settings: Settings): Promise<RunningGames> {
  const { limits, path } = settings;
  let isClosed = false;
  const onError = (error: unknown): void => void (isClosed || settings.onError(error));
  const warn = refusalLog();
  // A store may deliver an update while it opens, before there is a timekeeper.
  let onUpdate: (name: string, room: Room) => void = () => undefined;
  let onReconnect = (): void => undefined;
  const broadcaster = new Broadcaster((name, room) => onUpdate(name, room));
  const metrics = settings.metrics
    ? (await import('./metrics.js')).createMetrics({
        connections: (): number => socketServer.connections(),
        rooms: () => broadcaster.rooms,
      })
    : undefined;

  // A visit is not written each time. So the store keeps a room longer, by the most that a visit can go
  // unwritten.
  const idle = Math.min(limits.idleDays, 36_500) * DAY;
  const unwritten = Math.min(DAY / 24, idle / 10);
  const opened = await openStore(settings, {
    idle: Math.ceil(idle + unwritten),
    presence: 2.5 * PING,
    onError,
    warn,
    onMessage: (text) => broadcaster.receive(text),
    onReconnect: () => onReconnect(),
  });
  const store = metrics?.timed(opened) ?? opened;
  const timekeeper = new Timekeeper(store, onError, (name): Promise<void> =>
    endOnTime(services, name),
  );
  const rooms: RoomRepository = new RoomRepository(store, timekeeper, unwritten);
  const services: Services = {
    store,
    broadcaster,
    limits,
    onError,
    rooms,
    timekeeper,
    warn,
    metrics,
  };
  onUpdate = (name, room): void => timekeeper.trackRoom(name, room);
  onReconnect = (): void => {
    broadcaster.renewPresence();
    resumeClocks(services).catch(onError);
  };
  await resumeClocks(services).catch(onError);

  // Socket.IO gets a server of its own, which never listens, so that it leaves nothing on the caller's.
  const inner = createServer();
  const socketServer = createSocketServer(inner, settings, services, (socket, visitor) => {
    new Connection(services, socket, visitor);
  });
  const restore = mountUnderPath(server, `${path}/socket.io/`, inner);

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    isClosed = true;
    restore();
    socketServer.close();
    await timekeeper.close();
    await rooms.drain();
    await store.close();
  }

  let check: { result: Promise<boolean>; until: number } | undefined;
  function ready(): Promise<boolean> {
    if (isClosed || performance.now() - rooms.failedAt < PING) return Promise.resolve(false);
    // Anyone may request /ready, so the test write is made at most twice a second.
    if (!check || check.until < performance.now())
      check = {
        result: store.check().then(
          () => true,
          (error: unknown) => (onError(error), false),
        ),
        until: performance.now() + 500,
      };
    return check.result;
  }
  return {
    close: () => (closing ??= close()),
    ready,
    ...(metrics && { metrics: () => metrics.text() }),
  };
}

async function openStore({ redis, data }: Settings, options: StoreOptions): Promise<Store> {
  if (redis) return (await import('../stores/redis-store.js')).openRedisStore(redis, options);
  return (await import('../stores/data-folder.js')).openFolder(data, options);
}
