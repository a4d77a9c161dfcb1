import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { PAGE_GROUPS, PAGES } from '../i18n/pages.ts';
import { hasClassroom } from './has-classroom.ts';
import { href } from './links.ts';

export type PageId = keyof typeof PAGES;

export interface SitePage {
  id: PageId;
  title: string;
  summary: string;
  href: string;
}

const GROUPS: Record<keyof typeof PAGE_GROUPS, PageId[]> = {
  practise: ['exercises', 'practice', 'progress', 'class'],
  use: ['workbench', 'formulas', 'glossary', 'bibliography'],
  teach: ['teach', 'editor', 'print'],
};

/** A static build has no server behind these. */
const NEED_SERVER: PageId[] = ['class', 'teach'];

/** The pages besides the lessons, in groups. */
export function pageGroups(lang: Language): { title: string; pages: SitePage[] }[] {
  return Object.entries(GROUPS).map(([group, ids]) => ({
    title: say(PAGE_GROUPS[group as keyof typeof GROUPS], lang),
    pages: ids
      .filter((id) => hasClassroom() || !NEED_SERVER.includes(id))
      .map((id) => ({
        id,
        title: say(PAGES[id].title, lang),
        summary: say(PAGES[id].summary, lang),
        href: href(lang, id),
      })),
  }));
}
