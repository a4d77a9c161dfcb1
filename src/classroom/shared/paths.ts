import { LANGUAGES } from '../../i18n/language.ts';
import { hasClassroom } from '../../site/has-classroom.ts';

/** A portal has a page in each language, and none in the static build. */
export const portalPaths = (): { params: { lang: string } }[] =>
  hasClassroom() ? LANGUAGES.map((lang) => ({ params: { lang } })) : [];
