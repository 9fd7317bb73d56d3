import { EmbedSnippet } from './embed-snippet.js';
import { StateCharts } from './state-charts.js';
import { ThemeGallery } from './theme-gallery.js';

export function defineSections(): void {
  customElements.define('embed-snippet', EmbedSnippet);
  customElements.define('theme-gallery', ThemeGallery);
  customElements.define('state-charts', StateCharts);
}
