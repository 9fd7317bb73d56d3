/** The sections below the game are fetched when they are scrolled to. */
export function loadWhenSeen(): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    // Leaving the page cuts a fetch short. The game needs none of this, so that is no error.
    import('./developers.js').then(
      ({ defineSections }) => defineSections(),
      () => undefined,
    );
  });
  observer.observe(document.getElementById('developers') as Element);
}
