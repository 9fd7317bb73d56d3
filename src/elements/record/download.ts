import { nextTask } from '../../game/computer/slices.js';
import { GameError } from '../../game/index.js';
import { LARGEST_RECORD } from '../../game/records/record.js';

/** A browser reports a violation of the policy up to this many tasks after the request has failed. */
const TASKS_BEFORE_REPORT = 3;

export interface Download {
  readonly bytes: Uint8Array;
  /** The encoding that the response states. */
  readonly charset?: string;
}

/** Stops at the limit, so that a wrong address cannot fill the memory. */
export async function download(src: string, signal: AbortSignal): Promise<Download> {
  const refusal = (cause: string, options?: ErrorOptions): GameError =>
    new GameError('bad-record', `"${src.slice(0, 200)}" cannot be loaded: ${cause}.`, options);
  const unreachable = (cause: unknown): never => {
    throw refusal('the network failed, or its server does not let this site read it', { cause });
  };
  const response = await fetchUnlessBlocked(src, signal).catch(unreachable);
  if (!response)
    throw refusal('the page’s content security policy blocks it, so add its origin to connect-src');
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
  return {
    bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()),
    // A test's stand-in for fetch() may give no headers.
    charset: /charset\s*=\s*"?([^\s";]+)/i.exec(response.headers?.get('content-type') ?? '')?.[1],
  };
}

/** `fetch` fails in the same way for a policy as for the network. Only the document's event tells them apart. */
async function fetchUnlessBlocked(src: string, signal: AbortSignal): Promise<Response | undefined> {
  let isBlocked = false;
  function onViolation(event: SecurityPolicyViolationEvent): void {
    // For another origin, a browser may give only the start of the address.
    const isOurs = new URL(src, document.baseURI).href.startsWith(event.blockedURI);
    isBlocked ||=
      isOurs && event.disposition === 'enforce' && event.effectiveDirective === 'connect-src';
  }
  globalThis.document?.addEventListener('securitypolicyviolation', onViolation);
  try {
    return await fetch(src, { signal });
  } catch (error) {
    for (let task = 0; task < TASKS_BEFORE_REPORT && !isBlocked; task++) await nextTask();
    if (isBlocked) return undefined;
    throw error;
  } finally {
    globalThis.document?.removeEventListener('securitypolicyviolation', onViolation);
  }
}
