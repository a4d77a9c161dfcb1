import { colourClasses } from '../../controls/link-colours.ts';
import type { Step } from '../../grading/step.ts';
import type { Language } from '../../i18n/language.ts';
import { wordStep } from '../../i18n/steps.ts';
import type { Equation } from '../../notation/expression.ts';
import { formatSize } from '../../notation/format.ts';
import { printEquation } from '../../notation/print-equation.ts';
import { equationTex, quantityTex, sizeTex } from '../../notation/tex.ts';
import type { TexStyle } from '../../notation/tex.ts';
import type { Study } from '../../study/study.ts';
import type { Typeset, WordedStep } from './paper.ts';

/** An equation ready for `Formula`. */
export function typeset(equation: Equation, style: TexStyle): Typeset {
  return { tex: equationTex(equation, style), text: printEquation(equation, style.lang) };
}

/** The style that gives each link of a study its colour. */
export function styleOf(study: Study, lang: Language): TexStyle {
  const classes = colourClasses(study);
  return { lang, classOf: (name) => classes.get(name) };
}

/** Steps of a hint or a solution, in words and type. */
export function wordSteps(steps: Step[], study: Study, lang: Language): WordedStep[] {
  const style = styleOf(study, lang);
  return steps.map((step) => ({
    text: wordStep(step, study, lang, true),
    links: step.links ?? [],
    faces: step.faces ?? [],
    formulas: [
      ...(step.equations ?? []).map((equation) => typeset(equation, style)),
      ...(step.sizes ?? []).map(({ name, size }) => ({
        tex: `${quantityTex({ name, aspect: 'size' }, style)} = ${sizeTex(size, lang)}`,
        text: `${name} = ${formatSize(size, lang)}`,
      })),
    ],
  }));
}
