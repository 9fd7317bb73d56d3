import { GameError, readRecords, type RecordOptions } from '../../game/index.js';

const LARGEST_RECORD = 5_000_000;

export type Games = ReturnType<typeof readRecords>;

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
  return readRecords(record ?? (await download(String(src), signal)), options);
}

/** Stops at the limit, so that a wrong address cannot fill the memory. */
async function download(src: string, signal: AbortSignal): Promise<Uint8Array> {
  const refusal = (cause: string, options?: ErrorOptions): GameError =>
    new GameError('bad-record', `"${src.slice(0, 200)}" cannot be loaded: ${cause}.`, options);
  const unreachable = (cause: unknown): never => {
    throw refusal('the network failed, or its server does not let this site read it', { cause });
  };
  const response = await fetch(src, { signal }).catch(unreachable);
  if (!response.ok) throw refusal(`the server answered ${response.status}`);

  const reader = response.body?.getReader();
  const chunks = [] as Uint8Array<ArrayBuffer>[];
  for (let size = 0; reader;) {
    const { done, value } = await reader.read().catch(unreachable);
    if (done) break;
    chunks.push(value);
    if ((size += value.length) <= LARGEST_RECORD) continue;
    await reader.cancel();
    throw refusal('it is too large, and the limit is 5 MB');
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
