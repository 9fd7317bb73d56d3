// What the server counts for its operator. No label comes from a client, so none can hold a name or an address.
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Store } from '../stores/store.js';

export interface MetricSources {
  connections(): number;
  rooms(): number;
}

export interface Metrics {
  countMove(): void;
  countRefusal(reason: string): void;
  /** The same store, with its reads and writes timed. */
  timed(store: Store): Store;
  text(): Promise<string>;
}

export function createMetrics(sources: MetricSources): Metrics {
  const registry = new Registry();
  const about = (
    name: string,
    help: string,
  ): { name: string; help: string; registers: Registry[] } => ({
    name: `tic_tac_toe_${name}`,
    help,
    registers: [registry],
  });
  const connections = new Gauge(about('connections', 'Connections that are open.'));
  const rooms = new Gauge(about('rooms', 'Rooms in which somebody is connected to this process.'));
  const moves = new Counter(about('moves_total', 'Moves that have been stored.'));
  const refusals = new Counter({
    ...about('refusals_total', 'Connections and messages that have been refused.'),
    labelNames: ['reason'],
  });
  const latency = new Histogram({
    ...about('store_latency_seconds', 'How long the store takes to read or write a room.'),
    labelNames: ['operation'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5],
  });

  return {
    countMove: () => moves.inc(),
    countRefusal: (reason) => refusals.inc({ reason }),
    timed: (store) => ({
      ...store,
      read(room) {
        const stop = latency.startTimer({ operation: 'read' });
        return store.read(room).finally(stop);
      },
      write(room, text, version) {
        const stop = latency.startTimer({ operation: 'write' });
        return store.write(room, text, version).finally(stop);
      },
    }),
    text() {
      connections.set(sources.connections());
      rooms.set(sources.rooms());
      return registry.metrics();
    },
  };
}
