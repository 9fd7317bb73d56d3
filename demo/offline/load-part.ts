import { msg } from '@lit/localize';
import { useNewestWorker } from './register.js';

/** Runs an `import()` of a part of the page. Just after an update, only the newest worker has its file. */
export async function loadPart<Part>(load: () => Promise<Part>): Promise<Part> {
  await useNewestWorker();
  try {
    return await load();
  } catch (cause) {
    throw new Error(msg('That needs a network the first time.'), { cause });
  }
}
