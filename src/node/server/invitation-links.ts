import { LANGUAGES } from '../../i18n/language.ts';
import { originOf } from './settings.ts';
import type { Settings } from './settings.ts';

/** The link of a token in each language, one a line. After the # it reaches no proxy's log. */
export const invitationLinks = (settings: Settings, token: string): string =>
  LANGUAGES.map((lang) => `  ${originOf(settings)}/${lang}/teach/#/invitation/${token}`).join('\n');
