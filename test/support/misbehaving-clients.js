// Clients that break the protocol or its limits. Each goes to a server on loopback, does a bounded
// amount, and can be made to leave.
import { once } from 'node:events';
import { connect } from 'node:net';
import { WebSocket } from 'ws';
import { connectTo, newId } from './live.js';

const joinOf = (room) =>
  `420${JSON.stringify(['join', { room, secret: newId(), tab: newId(), name: null, size: 3, inARow: null }])}`;

/** A connection by long polling that only posts. */
export async function openPolling(url) {
  const base = `${url}socket.io/?EIO=4&transport=polling`;
  const { sid } = JSON.parse((await (await fetch(base)).text()).slice(1));
  async function post(body) {
    const response = await fetch(`${base}&sid=${sid}`, {
      method: 'POST',
      body,
      headers: { connection: 'close' },
    });
    await response.text();
    return response;
  }
  return { post, join: (room) => post('40').then(() => post(joinOf(room))) };
}

async function raw(url, text) {
  const socket = connect(new URL(url).port, '127.0.0.1').on('error', () => {});
  await once(socket, 'connect');
  socket.write(text);
  return socket;
}

async function webSocket(url, ...packets) {
  const socket = new WebSocket(`${url}socket.io/?EIO=4&transport=websocket`).on('error', () => {});
  for (const packet of packets) {
    await once(socket, 'message');
    socket.send(packet);
  }
  return socket;
}

const DOWNLOAD = 'GET /main.js HTTP/1.1\r\nHost: here\r\n\r\n';
const ignore = () => {};

/** Each returns what is left of it: a socket that the server may be holding on to, or nothing. */
export const MISBEHAVING_CLIENTS = {
  'gives up a download': async (url) => {
    const socket = await raw(url, DOWNLOAD);
    await once(socket, 'data');
    socket.resetAndDestroy();
  },
  'leaves before a download begins': async (url) =>
    void (await raw(url, DOWNLOAD)).resetAndDestroy(),
  'asks for many downloads, and reads none': (url) => raw(url, DOWNLOAD.repeat(100)),
  'sends half a request': (url) => raw(url, 'GET /socket.io/?EIO=4 HTTP/1.1\r\nHost'),
  'sends nothing': (url) => raw(url, ''),
  'opens a poll, and never comes back': async (url) => void (await openPolling(url)),
  'joins by polling, and never reads': async (url, room) =>
    void (await (await openPolling(url)).join(room)),
  'repeats its greeting': async (url) =>
    void (await (await openPolling(url)).post(Array(1000).fill('40').join('\x1e')).catch(ignore)),
  'repeats pongs': async (url, room) => {
    const socket = await webSocket(url, '40', joinOf(room));
    for (let pong = 0; pong < 3000; pong++) socket.send('3');
    return socket._socket;
  },
  'never joins': async (url) => (await webSocket(url, '40'))._socket,
  'leaves its socket, and stays on the line': async (url, room) =>
    (await webSocket(url, '40', joinOf(room), '41'))._socket,
  'goes silent in a room': async (url, room) =>
    (await webSocket(url, '40', joinOf(room)))._socket.pause(),
  'is dropped while it makes a room': async (url) =>
    (await webSocket(url, '40', joinOf(newId()))).terminate(),
  'makes a room, plays and goes': async (url) => {
    const client = await connectTo(url);
    await client.join(newId(), { size: 19 });
    await client.play('a1');
    client.socket.close();
  },
};
