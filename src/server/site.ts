import type { RequestListener, ServerResponse } from 'node:http';
import sirv from 'sirv';

/** Serves the demo from `folder` under `path`, with `/health` and `/ready` both there and at the root. */
export function serveSite(
  folder: string,
  path: string,
  isReady: () => Promise<boolean>,
): RequestListener {
  // The build has compressed each file. `dev` looks at the disk each time, so a new build is seen at once.
  const files = sirv(folder, { dev: true, etag: true, gzip: true, brotli: true, extensions: [] });

  return (request, response) => {
    const [, whole, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const name = whole.startsWith(`${path}/`) ? whole.slice(path.length) : undefined;
    response.setHeader('cache-control', 'no-cache').setHeader('x-content-type-options', 'nosniff');

    if (request.method !== 'GET' && request.method !== 'HEAD') return answer(response, 405);
    if ((name ?? whole) === '/health') return answer(response, 200);
    if ((name ?? whole) === '/ready')
      return void isReady().then((is) => answer(response, is ? 200 : 503));
    // The demo's links are relative, and need the slash.
    if (whole === path)
      return answer(response.setHeader('location', `./${path.split('/').at(-1)}/${query}`), 301);
    if (!name || !/^(\/[\w-][\w.-]*)*\/?$/.test(name) || /.\/$/.test(name))
      return answer(response, 404);

    // live.html is the demo with Online switched on, which a static host's index.html does not have.
    request.url = name.replace(/^\/(index\.html)?$/, '/live.html');
    // The files are small, and a range that makes no sense would throw.
    delete request.headers.range;
    files(request, response, () => answer(response, 404));
  };
}

function answer(response: ServerResponse, status: number): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' });
  response.end(status === 200 ? 'OK\n' : `${status}\n`);
}
