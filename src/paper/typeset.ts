import { colourClasses } from './link-colours.ts';
import type { Language } from '../i18n/language.ts';
import type { Equation } from '../core/notation/expression.ts';
import { printEquation } from '../core/notation/print-equation.ts';
import { equationTex } from '../core/notation/tex.ts';
import type { TexStyle } from '../core/notation/tex.ts';
import type { Study } from '../core/study/study.ts';
import type { Typeset } from './paper.ts';

/** An equation ready for `Formula`. */
export function typeset(equation: Equation, style: TexStyle): Typeset {
  return { tex: equationTex(equation, style), text: printEquation(equation, style.lang) };
}

/** The style that gives each link of a study its colour. */
export function styleOf(study: Study, lang: Language): TexStyle {
  const classes = colourClasses(study);
  return { lang, classOf: (name) => classes.get(name) };
}
