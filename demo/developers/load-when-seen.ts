/** The sections below the game are fetched when they are scrolled to. */
export function loadWhenSeen(): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    void import('./developers.js').then(({ defineSections }) => defineSections());
  });
  observer.observe(document.getElementById('developers') as Element);
}
