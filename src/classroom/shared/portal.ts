/** What every part of the teacher's and the student's pages needs: the language, its words, and the API. */
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { agreeing, say } from '../../i18n/language.ts';
import type { Language, Message } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { request } from './api.ts';
import type { Method } from './api.ts';

export const LanguageContext = createContext<Language>('fr');

export interface Portal {
  lang: Language;
  /** A message with its values; `{one|several}` agrees with `count`. */
  word(message: Message, values?: Record<string, string | number>): string;
  /** A mark or a number of points, to the hundredth. */
  number(value: number): string;
  outOf(value: number, most: number): string;
  /** An instant on the clocks of a time zone, which is named when it is not the reader's own. */
  time(instant: number, timeZone: string, withSeconds?: boolean): string;
  call<T = unknown>(method: Method, path: string, body?: object): Promise<T>;
}

/** The tools of the page's language. */
export function usePortal(): Portal {
  const lang = useContext(LanguageContext);
  const number = (value: number): string => formatNumber(value, lang, { atMost: 2 });
  return {
    lang,
    number,
    outOf: (value, most) => `${number(value)}\u00a0/\u00a0${number(most)}`,
    word(message, values = {}) {
      const texts = Object.entries(values).map(([name, value]) => [
        name,
        typeof value === 'number' ? number(value) : value,
      ]);
      return say(agreeing(message, lang, Number(values.count)), lang, Object.fromEntries(texts));
    },
    time: (instant, timeZone, withSeconds) =>
      new Date(instant).toLocaleString(lang === 'en' ? 'en-GB' : lang, {
        timeZone,
        ...{ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit' },
        second: withSeconds ? '2-digit' : undefined,
        timeZoneName: timeZone === new Intl.DateTimeFormat().resolvedOptions().timeZone ? undefined : 'short',
      }),
    call: (method, path, body) => request(lang, method, path, body),
  };
}

/** A person's name, with the first name first. */
export const fullName = ({ firstName, lastName }: { firstName: string; lastName: string }): string =>
  `${firstName} ${lastName}`.trim();

/** A code in two halves, as it is printed. */
export const printCode = (code: string): string => `${code.slice(0, code.length / 2)}-${code.slice(code.length / 2)}`;
