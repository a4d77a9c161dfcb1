/** The numbers and formulas of a lesson's text, taken from the solver while the site is built. */
import { partColour } from '../../paper/part-colours.ts';
import { pack } from '../calculators/props/packed.ts';
import { shownStudy, type StudyProps } from '../calculators/props/shown-study.ts';
import { calculationOf, equationOf } from '../../core/grading/formula/formula.ts';
import { dimensionValue, resultantValue } from '../../core/grading/quantity.ts';
import type { Language } from '../../i18n/language.ts';
import { formatNumber, formatSize, type NumberStyle } from '../../core/notation/format.ts';
import { lengthText } from '../../core/notation/length.ts';
import { parseEquation } from '../../core/notation/parse-equation.ts';
import type { Quantity } from '../../core/notation/symbols.ts';
import { equationTex, numberTex, quantityTex, sizeTex, type TexStyle } from '../../core/notation/tex.ts';
import type { Side } from '../../core/solver/chain.ts';
import type { Exact } from '../../core/solver/exact.ts';
import { buildStudy } from '../../core/study/build-study.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import type { Study } from '../../core/study/study.ts';

// Imported rather than read from disk, so that the dev server sees them change.
const byName = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, text]) => [path.replace(/^.*\/|\.yaml$/g, ''), text]));
const STUDIES = byName(import.meta.glob('/content/studies/*.yaml', { query: '?raw', import: 'default', eager: true }));
const MECHANISMS = byName(
  import.meta.glob('/exercises/mechanisms/*.yaml', { query: '?raw', import: 'default', eager: true }),
);

function entryOf<Entry>(entries: ReadonlyMap<string, Entry>, name: string): Entry {
  const entry = entries.get(name);
  if (entry === undefined) throw new Error(`"${name}" is not one of: ${[...entries.keys()].join(', ')}.`);
  return entry;
}

/** A study in one language. A `subject` is written as a student would type it: `Ja max`, `IT a1`, `a3 mean`. */
export class LessonStudy {
  readonly study: Study;
  readonly lang: Language;

  constructor(study: Study, lang: Language) {
    this.study = study;
    this.lang = lang;
  }

  /** The props of a calculator. */
  get props(): StudyProps {
    return { study: pack(shownStudy(this.study)), lang: this.lang };
  }

  /** A copy of the study with other sizes, such as those measured on one set of parts. */
  with(sizes: Record<string, string | number>): LessonStudy {
    const { file, dimensions } = this.study;
    const changed = Object.entries(sizes).map(([name, size]) => [
      entryOf(dimensions, name).name,
      { ...file.dimensions[name], size },
    ]);
    return new LessonStudy(
      buildStudy({ ...file, dimensions: { ...file.dimensions, ...Object.fromEntries(changed) } }),
      this.lang,
    );
  }

  /** The value of a subject, for further arithmetic. A name alone gives the nominal. */
  exact(subject: string): Exact {
    const { name, aspect } = this.#quantity(subject);
    const requirement = this.study.requirements.get(name);
    const value = requirement
      ? resultantValue(requirement, aspect)
      : dimensionValue(entryOf(this.study.dimensions, name), aspect);
    if (!value) throw new Error(`The method of ${name} does not give "${subject}".`);
    return value;
  }

  /** The limit that the designer asks of a requirement. */
  required(name: string, side: Side): Exact {
    const limit = entryOf(this.study.requirements, name)[side];
    if (!limit) throw new Error(`${name} has no ${side}.`);
    return limit;
  }

  /** A value as text: `0,35`. */
  number(subject: string | Exact, style?: NumberStyle): string {
    return formatNumber(this.#value(subject), this.lang, style);
  }

  /** A length as text, with its unit: `0,35 mm`. */
  mm(subject: string | Exact, style?: NumberStyle): string {
    return lengthText(this.#value(subject), this.lang, style);
  }

  /** A size as text: `40 +0,1/0`. */
  size(name: string): string {
    return formatSize(entryOf(this.study.dimensions, name).size, this.lang);
  }

  /** TeX: a size with its deviations stacked. */
  stacked(name: string): string {
    return sizeTex(entryOf(this.study.dimensions, name).size, this.lang);
  }

  /** TeX: any symbol, expression or equation, in the colours of its links. */
  tex(typed: string): string {
    return equationTex(parseEquation(typed, this.study), this.#style);
  }

  /** TeX: `Ja max = a1 max − a2 min`. */
  equation(subject: string): string {
    const { name, aspect } = this.#quantity(subject);
    return equationTex(equationOf(entryOf(this.study.requirements, name), aspect), this.#style);
  }

  /** TeX: `Ja max = 40,1 − 39,5 = 0,6`. */
  calculation(subject: string): string {
    const { name, aspect } = this.#quantity(subject);
    return equationTex(calculationOf(entryOf(this.study.requirements, name), aspect), this.#style);
  }

  /** TeX: `0,2 ≤ Ja ≤ 0,6`, or `Ja ≥ 3`. */
  condition(name: string): string {
    const { min, max } = entryOf(this.study.requirements, name);
    const symbol = quantityTex({ name, aspect: 'size' }, this.#style);
    if (min && !max) return `${symbol} \\geqslant ${numberTex(min, this.lang)}`;
    return [min && numberTex(min, this.lang), symbol, max && numberTex(max, this.lang)]
      .filter(Boolean)
      .join(' \\leqslant ');
  }

  #value(subject: string | Exact): Exact {
    return typeof subject === 'string' ? this.exact(subject) : subject;
  }

  #quantity(subject: string): Quantity {
    const { sides } = parseEquation(subject, this.study);
    if (sides.length > 1 || sides[0]?.kind !== 'symbol') throw new Error(`"${subject}" is not a single symbol.`);
    return sides[0].quantity;
  }

  get #style(): TexStyle {
    const { mechanism, requirements } = this.study;
    const steps = [...requirements.values()].flatMap(({ route }) => route?.steps ?? []);
    const classOf = (name: string): string | undefined => {
      const step = steps.find((one) => one.name === name);
      return mechanism && step && `link-${partColour(mechanism, step.part)}`;
    };
    return { lang: this.lang, classOf };
  }
}

/** The study of `content/studies/<name>.yaml`. */
export function study(name: string, lang: Language): LessonStudy {
  const library = { names: () => [...MECHANISMS.keys()], read: (mechanism: string) => entryOf(MECHANISMS, mechanism) };
  return new LessonStudy(parseStudy(entryOf(STUDIES, name), library).variant(), lang);
}
