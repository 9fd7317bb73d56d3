import type { LitElement } from 'lit';

/** Resolves when an element is no longer busy, and it and the elements in it are drawn. It has to update as that changes. */
export async function whenSettled(host: LitElement, isBusy: () => boolean): Promise<void> {
  // Changes that are already queued go first.
  await Promise.resolve();
  // Off the page, Lit may never draw, and no machine works.
  while (host.isConnected) {
    await host.updateComplete;
    const children = [...host.renderRoot.querySelectorAll<LitElement>('tic-tac-toe-board')];
    await Promise.all(children.map((child) => child.updateComplete));
    if (host.isUpdatePending) continue;
    if (!isBusy() || !host.isConnected) return;
    await new Promise<void>((resolve) => {
      const wake = (): void => (host.removeController(waiter), resolve());
      const waiter = {
        hostUpdated: (): void => void Promise.resolve().then(wake),
        hostDisconnected: wake,
      };
      host.addController(waiter);
    });
  }
}
