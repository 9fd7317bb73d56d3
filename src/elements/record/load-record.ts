import { runAtOnce, runInSlices } from '../../game/computer/slices.js';
import { readFile, type Found } from '../../game/records/read-file.js';
import type { RecordOptions } from '../../game/records/record.js';
import { download } from './download.js';

/** Text of up to this length is read in one go, which takes a few milliseconds. */
export const LONGEST_READ_AT_ONCE = 20_000;

export type Games = readonly Found[];

/** Where the games come from. A record wins over an address. */
export interface RecordSource {
  readonly record?: string | Uint8Array | null;
  readonly src?: string | null;
  readonly options: RecordOptions;
}

export async function load(
  { record, src, options }: RecordSource,
  signal: AbortSignal,
): Promise<Games> {
  const { bytes, charset } =
    record == null ? await download(String(src), signal) : { bytes: record, charset: undefined };
  const work = readFile(bytes, options, { charset });
  return bytes.length > LONGEST_READ_AT_ONCE ? runInSlices(work, signal) : runAtOnce(work);
}
