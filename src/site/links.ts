import { LANGUAGES, type Language } from '../i18n/language.ts';

const BASE = import.meta.env.BASE_URL.replace(/\/?$/, '/');

/** The address of a file at the root of the site, under whatever base path it is built for. */
export function rootHref(file = ''): string {
  return BASE + file;
}

/** The address of a page: `href('fr', 'exercises', id)`; the landing page when there is no segment. */
export function href(lang: Language, ...segments: string[]): string {
  return rootHref(`${[lang, ...segments].join('/')}/`);
}

/** The `getStaticPaths` of a page that exists once in each language. */
export function languagePaths(): { params: { lang: string } }[] {
  return LANGUAGES.map((lang) => ({ params: { lang } }));
}

/** The segments of a page's address after the base path; the first is its language. */
export function segmentsOf(url: URL): string[] {
  return url.pathname.slice(BASE.length).split('/').filter(Boolean);
}

/** The language of the page at this address. */
export function languageOf(url: URL): Language {
  return LANGUAGES.find((lang) => lang === segmentsOf(url)[0]) ?? LANGUAGES[0];
}

/** The language that a page is not in. */
export function otherLanguage(lang: Language): Language {
  return lang === 'fr' ? 'en' : 'fr';
}
