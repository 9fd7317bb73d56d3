import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';

/** Adds what the game server serves: the page with Online switched on, and compressed copies. */
export function addFilesForServer(folder) {
  const page = readFileSync(join(folder, 'index.html'), 'utf8');
  writeFileSync(join(folder, 'live.html'), page.replace('<html ', '<html data-live '));

  for (const name of readdirSync(folder, { recursive: true })) {
    // main.js is loaded only from file://.
    if (name === 'main.js' || !/\.(html|css|js|svg|webmanifest)$/.test(name)) continue;
    const path = join(folder, name);
    const params = { [constants.BROTLI_PARAM_QUALITY]: 10 };
    const bytes = readFileSync(path);
    writeFileSync(`${path}.gz`, gzipSync(bytes, { level: 9 }));
    writeFileSync(`${path}.br`, brotliCompressSync(bytes, { params }));
  }
}
