import { readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { extname } from 'node:path';

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.map': 'application/json',
};

/** The demo offers Online only on a page that is marked so, which a static host's never is. */
export function markLive(html: string): string {
  return html.replace('<html ', '<html data-live ');
}

/** Serves the demo and `/health`. The files are read once, so no request ever names a path on disk. */
export function serveDemo(): RequestListener {
  const folder = new URL('../../site/', import.meta.url);
  const files = new Map<string, string | Buffer>(
    readdirSync(folder).map((name) => [`/${name}`, readFileSync(new URL(name, folder))]),
  );
  files.set('/index.html', markLive(String(files.get('/index.html')))).set('/health', 'OK\n');

  return ({ url = '', method }, response) => {
    const path = url.split('?')[0].replace(/^\/$/, '/index.html');
    const body = files.get(path);
    const status = method !== 'GET' && method !== 'HEAD' ? 405 : body === undefined ? 404 : 200;
    response.writeHead(status, {
      'content-type': (status === 200 && TYPES[extname(path)]) || 'text/plain; charset=utf-8',
      'cache-control': 'no-cache',
      'x-content-type-options': 'nosniff',
    });
    response.end(status === 200 ? body : `${status}\n`);
  };
}
