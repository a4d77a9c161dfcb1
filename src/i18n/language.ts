import type { Text } from '../core/study/schema/text.ts';

export const LANGUAGES = ['fr', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A sentence in both languages, with `{name}` where a value goes. */
export type Message = Record<Language, string>;

/** Curly apostrophes, and in French the unbreakable spaces around high punctuation and inside guillemets. */
function punctuate(text: string, lang: Language): string {
  const curled = text.replace(/(?<=\p{L})'(?=[\p{L}{])/gu, '’');
  return lang === 'fr' ? curled.replace(/ (?=[:;?!»%])|(?<=«) /g, '\u00a0') : curled;
}

const PLURAL_RULES = { fr: new Intl.PluralRules('fr'), en: new Intl.PluralRules('en') };

/** Whether a noun is plural after this number: "0 students" and "1.5 points", but « 0 étudiant » and « 1,5 point ». */
export const isPlural = (count: number, lang: Language): boolean => PLURAL_RULES[lang].select(count) !== 'one';

/** A message in which each `{one|several}` agrees with a number. */
export function agreeing(message: Message, lang: Language, count: number): Message {
  return {
    ...message,
    [lang]: message[lang].replace(/\{([^{}|]*)\|([^{}|]*)\}/g, isPlural(count, lang) ? '$2' : '$1'),
  };
}

/** One of our own messages, with its values put in as they are. */
export function say(message: Message, lang: Language, values: Record<string, string | number> = {}): string {
  return punctuate(message[lang], lang).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** An author's text in the reader's language, or in the other one when that is all there is. */
export function pickText(text: Text | undefined, lang: Language): string {
  return punctuate((typeof text === 'object' ? (text[lang] ?? text.fr ?? text.en) : text) ?? '', lang);
}
