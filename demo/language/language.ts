import { configureLocalization, type LocaleModule } from '@lit/localize';
import { readStored, store } from '../browser/storage.js';

/** Each language under its own name, so that a reader of any other language can find it. */
export const LANGUAGES: Record<string, string> = {
  en: 'English',
  es: 'Español',
  fr: 'Français',
  de: 'Deutsch',
  pt: 'Português',
  ja: '日本語',
  zh: '中文',
  ar: 'العربية',
};

const FILES: Record<string, () => Promise<LocaleModule>> = {
  es: () => import('./generated/es.js'),
  fr: () => import('./generated/fr.js'),
  de: () => import('./generated/de.js'),
  pt: () => import('./generated/pt.js'),
  ja: () => import('./generated/ja.js'),
  zh: () => import('./generated/zh.js'),
  ar: () => import('./generated/ar.js'),
};

const fetched: Record<string, LocaleModule> = {};

const { getLocale, setLocale } = configureLocalization({
  sourceLocale: 'en',
  targetLocales: Object.keys(FILES),
  loadLocale: (code) => Promise.resolve(fetched[code]),
});

export const currentLanguage = getLocale;

let wanted = 'en';

/** The one that the visitor chose, or else the first of the browser's that the page has. */
export function preferredLanguage(): string {
  const preferred = [readStored('language') ?? '', ...navigator.languages];
  const codes = preferred.map((tag) => tag.toLowerCase().split('-')[0]);
  return codes.find((code) => Object.hasOwn(LANGUAGES, code)) ?? 'en';
}

/** Resolves to whether the language's messages could be fetched. The tags follow `lang` by themselves. */
export async function setLanguage(code: string): Promise<boolean> {
  wanted = code;
  try {
    // The messages are fetched first, since `setLocale` would remember a failure and never ask again.
    if (code in FILES) fetched[code] ??= await FILES[code]();
    if (wanted === code) await setLocale(code);
  } catch {
    return false;
  }
  document.documentElement.lang = getLocale();
  document.documentElement.dir = getLocale() === 'ar' ? 'rtl' : 'ltr';
  return true;
}

/** A language is remembered only once it is on show. */
export async function chooseLanguage(code: string): Promise<boolean> {
  const isFetched = await setLanguage(code);
  if (getLocale() === code) store('language', code);
  return isFetched;
}
