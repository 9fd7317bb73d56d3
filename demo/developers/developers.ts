import { loadPart } from '../offline/load-part.js';
import { EmbedSnippet } from './embed-snippet.js';
import { StateCharts } from './state-charts.js';
import { TeachingTags } from './teaching-tags.js';
import { ThemeGallery } from './theme-gallery.js';

/** The sections below the game are drawn when they are scrolled to or printed, so the game has the start to itself. */
export function showSectionsWhenNeeded(): void {
  addEventListener('beforeprint', defineSections);
  whenSeen('developers', defineSections);
  // Leaving the page cuts a fetch short. The game needs none of this, so that is no error.
  whenSeen(
    'teaching',
    () => void loadPart(() => import('./teaching-scripts.js')).catch(() => undefined),
  );
}

function defineSections(): void {
  if (customElements.get('embed-snippet')) return;
  customElements.define('embed-snippet', EmbedSnippet);
  customElements.define('theme-gallery', ThemeGallery);
  customElements.define('teaching-tags', TeachingTags);
  customElements.define('state-charts', StateCharts);
}

function whenSeen(id: string, show: () => void): void {
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    show();
  });
  observer.observe(document.getElementById(id) as Element);
}
