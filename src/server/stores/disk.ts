// Checks a folder's permissions and free space before LMDB uses it. On those errors LMDB floods the log
// or ends the process.
import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  mkdirSync,
  openSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';

/** More than any one write needs. */
const HEADROOM = 64 * 1024;

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'its quota is used up',
  EFBIG: 'the file has reached the limit on its size',
  EROFS: 'the file system is read-only',
};

function failure(folder: string, cause: unknown): Error {
  const { code = '', path = folder } = cause as NodeJS.ErrnoException;
  const reason =
    code === 'EACCES' || code === 'EPERM'
      ? `user ${process.getuid?.() ?? userInfo().username} has no permission to read and write ${path}`
      : (CAUSES[code] ?? 'choose another folder');
  return new Error(`Rooms cannot be stored in ${folder} (${code}): ${reason}.`, { cause });
}

/** Makes the folder if need be, and throws unless LMDB can open it. */
export function prepareFolder(folder: string): void {
  const { R_OK, W_OK, X_OK } = constants;
  const files = ['data.mdb', 'lock.mdb'].map((name) => join(folder, name));
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, R_OK | W_OK | X_OK);
    for (const file of files.filter(existsSync)) accessSync(file, R_OK | W_OK);
  } catch (cause) {
    throw failure(folder, cause);
  }
  // With its files in place, a server on a full disk can still show the games.
  if (!files.every((file) => statSync(file, { throwIfNoEntry: false })?.blocks))
    assertSpace(folder);
}

/** Throws unless the data could grow. It writes to a file of its own, as far in as the data is long. */
export function assertSpace(folder: string): void {
  const path = join(folder, `space-${process.pid}`);
  try {
    const { size = 0 } = statSync(join(folder, 'data.mdb'), { throwIfNoEntry: false }) ?? {};
    const file = openSync(path, 'w');
    const bytes = randomBytes(HEADROOM);
    try {
      // Only a file that can have holes is written so far in. Elsewhere the gap would be filled.
      const start = process.platform === 'linux' ? size : 0;
      for (let done = 0; done < HEADROOM;)
        done += writeSync(file, bytes, done, HEADROOM - done, start + done);
    } finally {
      closeSync(file);
      rmSync(path);
    }
  } catch (cause) {
    throw failure(folder, cause);
  }
}
