import { traitsOf } from '../../methods/spreads.ts';
import { judgedBatch, judgedBlock } from '../../study/build-measure.ts';
import { hasLimit, lacking, requirementAsked } from '../../study/question-subject.ts';
import type { Building } from '../../study/question-subject.ts';
import { StudyError } from '../../study/study-error.ts';
import type { ChoiceQuestion } from '../../study/study.ts';
import type { EntryOf } from '../schemas.ts';

/** A choice has the author's own options, or a topic whose options the solver works out. */
export function buildChoice(entry: EntryOf<'choice'>, building: Building): ChoiceQuestion {
  const { study, asked, at } = building;
  const { ask, of, about, options, batchesChecked } = entry;
  if (options && !about) {
    const isTypable = Object.keys(options).every((option) => /^[\p{L}\d-]+$/u.test(option));
    if (!entry.prompt) throw new StudyError('missing-key', at(), { key: 'prompt' });
    if (!isTypable || Object.keys(options).length < 2 || !Object.values(options).some(({ correct }) => correct))
      throw new StudyError('bad-options', at('options'));
    return { ...asked, ask, options };
  }
  if (of === undefined || options) throw new StudyError('about-or-options', at());
  if (about === 'accepted') return { ...asked, ask, about, batch: judgedBatch(of, study, at('of')) };
  if (about === 'inside') return { ...asked, ask, about, block: judgedBlock(of, study, at('of')) };

  const { requirement } = requirementAsked({ ask, of }, building);
  if (!about) throw new StudyError('about-or-options', at());
  if (about === 'met' && !hasLimit(requirement)) throw lacking('needs-a-limit', requirement, building);
  if (about === 'parts' && !requirement.route) throw lacking('needs-faces', requirement, building);
  if (about === 'method' && batchesChecked === undefined)
    throw new StudyError('missing-key', at(), { key: 'batchesChecked' });
  if (about === 'normal' && traitsOf(requirement.method).scatter !== 'sigma')
    throw new StudyError('needs-method', at('of'), { text: 'normal', needed: 'statistical' });
  return { ...asked, requirement, ask, about, batchesChecked: batchesChecked ?? false };
}
