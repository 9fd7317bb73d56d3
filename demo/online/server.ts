import { readStored } from '../storage.js';

/** The game server marks the page that it serves. As static files, the demo has no Online. */
export const isOnlineOffered = document.documentElement.hasAttribute('data-live');

/** The server is where the page is, which may be under a path. */
export const SERVER = new URL('.', location.href).href.replace(/\/$/, '');

/** Under a path, a seat that was taken when the page spoke to the origin's root is still this visitor's. */
export function inheritedSecret(): string | null {
  const secretFor = (server: string): string | null =>
    readStored(`tic-tac-toe-live:secret:${server}`);
  return secretFor(SERVER) ? null : secretFor(location.origin);
}

let loading: Promise<void> | undefined;

/** Only those who play online fetch its script. Unlike a failed `import()`, this can be tried again. */
export function loadLiveTag(): Promise<void> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: 'tic-tac-toe-live.js' });
    script.onload = (): void => resolve();
    script.onerror = (): void => {
      loading = undefined;
      script.remove();
      reject(new Error('tic-tac-toe-live.js cannot be fetched.'));
    };
    document.head.append(script);
  }));
}

/** A store that is down has the same code, and there the room may still be safe. */
export function meansNoRoom({ code, message }: Error & { code: string }): boolean {
  return code === 'storage' && message.includes('no room');
}
