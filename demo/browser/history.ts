// The browser's history. Beside its address, an entry knows which guest it shows and whether a review is open.

export interface Entry {
  readonly guest?: { readonly id: string; readonly kind: string };
  readonly isReview?: boolean;
}

const REVIEW = 'review';

/** The place that the page shows, or `null` if that has no address yet. */
let shownPlace: string | null = null;

const plainAddress = (): string => location.href.split('#')[0];
const currentPlace = (): string => `${location.href} ${currentEntry().guest?.id}`;

export function currentEntry(): Entry {
  return history.state === REVIEW ? { isReview: true } : (Object(history.state) as Entry);
}

/** Calls `listener` now, and once for each move to another place. A move may fire both of these events. */
export function onNavigation(listener: () => void, signal: AbortSignal): void {
  function check(): void {
    if (currentPlace() === shownPlace) return;
    shownPlace = currentPlace();
    listener();
  }
  for (const type of ['popstate', 'hashchange']) addEventListener(type, check, { signal });
  check();
}

/** Changes the current entry. */
export function showAddress(address = plainAddress(), guest?: Entry['guest']): void {
  write('replaceState', address, { guest, isReview: currentEntry().isReview });
  shownPlace = currentPlace();
}

/** Adds an entry, so that Back returns to what is on show. */
export function addHistoryEntry(): void {
  write('pushState', plainAddress(), {});
  shownPlace = null;
}

export function addReviewEntry(): void {
  write('pushState', location.href, { ...currentEntry(), isReview: true });
}

function write(method: 'pushState' | 'replaceState', address: string, entry: Entry): void {
  try {
    history[method](entry.guest ? entry : entry.isReview ? REVIEW : null, '', address);
  } catch {
    // Safari refuses many changes of address in a short time. The next change writes the current
    // address.
  }
}
