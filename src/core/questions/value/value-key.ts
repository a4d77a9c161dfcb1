import type { Study, ValueQuestion } from '../../study/study.ts';
import { numberKey, usualStep } from '../../grading/number-key.ts';
import type { NumberKey } from '../../grading/number-key.ts';
import { resultantValue } from '../../grading/quantity.ts';
import { valueMistakes } from './value-mistakes.ts';

const known = new WeakMap<ValueQuestion, NumberKey>();

/** The key of a value question. It is cached, because each known mistake requires solving the chain again. */
export function valueKey(question: ValueQuestion, study: Study): NumberKey {
  const { requirement, aspect, within } = question;
  const key =
    known.get(question) ??
    numberKey(resultantValue(requirement, aspect)!, valueMistakes(question, study), {
      step: usualStep(study),
      digits: 3,
      within,
    });
  known.set(question, key);
  return key;
}
