import type { RequestListener, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import sirv from 'sirv';
import type { RunningGames } from '../config/options.js';

/**
 * Serves the demo from `folder` under `path`. /health, /ready and /metrics are served both there and at
 * the root.
 */
export function serveSite(folder: string, path: string, games: RunningGames): RequestListener {
  // The build has compressed each file. `dev` looks at the disk each time, so a new build is seen at once.
  const files = sirv(folder, { dev: true, etag: true, gzip: true, brotli: true, extensions: [] });

  const serve: RequestListener = (request, response) => {
    const [, whole, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const name = whole.startsWith(`${path}/`) ? whole.slice(path.length) : undefined;
    response.setHeader('cache-control', 'no-cache').setHeader('x-content-type-options', 'nosniff');

    if (request.method !== 'GET' && request.method !== 'HEAD') return answer(response, 405);
    if ((name ?? whole) === '/health') return answer(response, 200);
    if ((name ?? whole) === '/ready')
      return void games.ready().then((is) => answer(response, is ? 200 : 503));
    if ((name ?? whole) === '/metrics' && games.metrics)
      return void games.metrics().then((text) => {
        response.setHeader('content-type', 'text/plain; version=0.0.4; charset=utf-8').end(text);
      });
    // The demo's links are relative, and need the slash.
    if (whole === path)
      return answer(response.setHeader('location', `./${path.split('/').at(-1)}/${query}`), 301);
    if (!name || !/^(\/[\w-][\w.-]*)*\/?$/.test(name) || /.\/$/.test(name))
      return answer(response, 404);

    // live.html is the demo with Online switched on, which a static host's index.html does not have.
    request.url = name.replace(/^\/(index\.html)?$/, '/live.html');
    // The files are small, and a range that makes no sense would throw.
    delete request.headers.range;
    response.once('pipe', (file: Readable) => closeTogether(file, response));
    files(request, response, () => answer(response, 404));
  };

  // A pipelined request waits until it has the socket, so a connection holds one file open at most.
  return (request, response) => {
    if (response.socket) serve(request, response);
    else response.once('socket', () => setImmediate(serve, request, response));
  };
}

/** Whichever of a file and its download fails, the other is closed. sirv only pipes them. */
function closeTogether(file: Readable, response: ServerResponse): void {
  file.on('error', () => response.destroy());
  response.on('close', () => file.destroy());
  if (response.socket?.destroyed) file.destroy();
}

function answer(response: ServerResponse, status: number): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' });
  response.end(status === 200 ? 'OK\n' : `${status}\n`);
}
