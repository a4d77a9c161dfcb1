/** Fills a message with the values that the core returns: numbers, names, lists, parts. */
import { forDisplay, formatNumber } from '../core/notation/format.ts';
import { printQuantity } from '../core/notation/print-equation.ts';
import type { Values } from '../core/notation/reading.ts';
import { byName } from '../core/notation/symbols.ts';
import type { Aspect } from '../core/notation/symbols.ts';
import type { Text } from '../core/study/schema/text.ts';
import { fillText } from '../core/study/variables.ts';
import type { Study } from '../core/study/study.ts';
import { agreeing, pickText, say } from './language.ts';
import type { Language, Message } from './language.ts';

export interface Wording {
  lang: Language;
  study?: Pick<Study, 'mechanism' | 'unit'>;
  /** Wraps each name of a link or requirement, so that a page can tell the link `a` from the word. */
  marked?: boolean;
}

/** What stands round a marked name; private-use characters, which no text has. */
export const NAME_MARKS = ['\ue000', '\ue001'] as const;

const markName = (name: string, { marked }: Wording): string => (marked ? NAME_MARKS.join(name) : name);

const LIMITS: Record<string, Message> = { max: { fr: 'maxi', en: 'maximum' }, min: { fr: 'mini', en: 'minimum' } };

/** `a, b and c`, or with `or`. */
export function listOf(
  items: readonly string[],
  lang: Language,
  type: 'conjunction' | 'disjunction' = 'conjunction',
): string {
  // The first formatter takes a phone tens of milliseconds to load.
  if (items.length < 2) return items[0] ?? '';
  return new Intl.ListFormat(lang === 'en' ? 'en-GB' : lang, { type }).format(items);
}

/** A part by its number and name: `3 (roller)`. */
export function partLabel(part: string, { lang, study }: Wording): string {
  const name = pickText(study?.mechanism?.parts[part]?.name, lang);
  // An initial capital stays where it is not that of an ordinary word, as in "O-ring".
  return name ? `${part}\u00a0(${name.replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase())})` : part;
}

function worded(key: string, value: Values[string], wording: Wording): string {
  const { lang } = wording;
  if (key === 'parts')
    return listOf(
      (value as string[]).map((part) => partLabel(part, wording)),
      lang,
    );
  if (typeof value === 'string') {
    if (key === 'part' || key === 'other') return partLabel(value, wording);
    if (key === 'name' || key === 'unknown') return markName(value, wording);
    return key === 'limit' ? (LIMITS[value]?.[lang] ?? value) : value;
  }
  if (typeof value === 'number') return formatNumber(value, lang);
  return 'length' in value ? value.join(', ') : formatNumber(forDisplay(value), lang);
}

/**
 * Besides its own values a message may use `{links}` ("a and b"), `{either}` ("a or b"), `{quantity}` ("Ja max") and
 * `{unit}`. `{one|several}` agrees with `count`, or else with the number of parts or links.
 */
export function phrase(message: Message, values: Values, links: readonly string[], wording: Wording): string {
  const { lang, study } = wording;
  const count = Number(values.count ?? (values.parts as string[] | undefined)?.length ?? (links.length || 1));
  const agreed = agreeing(message, lang, count)[lang];
  const quantity =
    typeof values.name === 'string'
      ? printQuantity({ name: markName(values.name, wording), aspect: (values.aspect ?? 'size') as Aspect }, lang)
      : '';
  const names = links.toSorted(byName).map((name) => markName(name, wording));
  return say({ ...message, [lang]: agreed.replaceAll(' {unit}', '\u00a0{unit}') }, lang, {
    ...Object.fromEntries(Object.entries(values).map(([key, value]) => [key, worded(key, value, wording)])),
    links: listOf(names, lang),
    either: listOf(names, lang, 'disjunction'),
    quantity,
    unit: study?.unit ?? 'mm',
  });
}

/** An author's text in the reader's language, with the variant's values. */
export function authorText(text: Text | undefined, { variables }: Pick<Study, 'variables'>, lang: Language): string {
  return fillText(pickText(text, lang), variables, lang).replace(/(?<=\d) (?=(?:mm|µm|in|mrad)\b)/g, '\u00a0');
}
