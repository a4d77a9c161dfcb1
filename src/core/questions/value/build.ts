import { measureOf } from '../../study/build-measure.ts';
import { requirementAsked } from '../../study/question-subject.ts';
import type { Building } from '../../study/question-subject.ts';
import type { MeasureQuestion, ValueQuestion } from '../../study/study.ts';
import { numberAt } from '../../study/variables.ts';
import type { EntryOf } from '../schemas.ts';

/** A value that is not a length of a chain is a `measure`. */
export function buildValue(entry: EntryOf<'value'>, building: Building): ValueQuestion | MeasureQuestion {
  const { study, asked, at } = building;
  const within = numberAt(entry.within, study, at('within'), 'not-negative');
  const measure = measureOf(entry.of, study, at('of'));
  if (measure) return { ...asked, ...measure, ask: 'measure', within };
  const { requirement, aspect } = requirementAsked(entry, building, {
    aspects: ['size', 'nominal', 'max', 'min', 'tolerance', 'mean', 'sigma', 'inertia', 'range'],
    ofDimension: true,
  });
  return { ...asked, requirement, ask: 'value', aspect: aspect === 'size' ? 'nominal' : aspect, within };
}
