import type { TicTacToeLive } from 'tic-tac-toe-element/live';

/** The game server marks the page that it serves. As static files, the demo has no Online. */
export const isOnlineOffered = document.documentElement.hasAttribute('data-live');

/** The server is where the page is, which may be under a path. */
export const SERVER = new URL('.', location.href).href.replace(/\/$/, '');

/** Under a path, a seat that was taken when the page spoke to the origin's root is still this visitor's. */
export function inheritedSecret(): string | null {
  const tag = customElements.get('tic-tac-toe-live') as typeof TicTacToeLive;
  return tag.storedSecret(SERVER) ? null : tag.storedSecret(location.origin);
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
