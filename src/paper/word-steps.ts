import type { Step } from '../core/grading/step.ts';
import type { Language } from '../i18n/language.ts';
import { wordStep } from '../i18n/steps.ts';
import { formatSize } from '../core/notation/format.ts';
import { quantityTex, sizeTex } from '../core/notation/tex.ts';
import type { Study } from '../core/study/study.ts';
import type { WordedStep } from './paper.ts';
import { styleOf, typeset } from './typeset.ts';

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
