// Loaded into a server's process before it starts. It answers any message with what the process holds.
import { createHook } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import { readdirSync } from 'node:fs';
import { Server } from 'node:http';

const timers = new Set();
createHook({
  init: (id, type) => void (type === 'Timeout' && timers.add(id)),
  destroy: (id) => void timers.delete(id),
}).enable();

// What lives as long as the server: the process, HTTP servers, and whatever else got a listener while it started.
const emitters = new Set([process]);
const { on } = EventEmitter.prototype;
EventEmitter.prototype.on = function (...args) {
  if (!this.readable || this instanceof Server) emitters.add(this);
  return on.apply(this, args);
};

process.on('message', () => {
  EventEmitter.prototype.on = on;
  globalThis.gc();
  const listenersOf = (emitter) => emitter.eventNames().flatMap((name) => emitter.listeners(name));
  process.send({
    files: readdirSync('/proc/self/fd').length,
    timers: timers.size,
    listeners: [...emitters].flatMap(listenersOf).length,
    heap: process.memoryUsage().heapUsed,
  });
});
