import type { ChoiceQuestion, Study } from '../../study/study.ts';
import { byShare, correct, diagnosis, wrong } from '../../grading/mark.ts';
import type { Diagnosis, Mark } from '../../grading/mark.ts';
import { subjectOf } from '../../grading/subject.ts';
import { optionsOf, takesSeveral } from './options.ts';
import type { Option } from './topic.ts';

function whyNot({ id, why }: Option, question: ChoiceQuestion, { mechanism }: Study): Diagnosis {
  if (!question.about) return { ...diagnosis('wrong-option'), text: why };
  const name = subjectOf(question)!;
  if (question.about !== 'parts')
    return diagnosis(
      question.requirement?.stack ? 'wrong-option/stack' : `wrong-option/${question.about}`,
      question.about === 'dominant' ? [id] : [],
      { name },
    );
  return diagnosis(
    mechanism!.parts[id]!.deformable ? 'deformable-part' : 'extra-link/part',
    [question.requirement.route!.linkNames.get(id)!],
    { name, parts: [id] },
  );
}

/** With several options, each wrong tick cancels a right one, so that ticking all earns nothing. */
export function scoreChoice(chosen: string[], question: ChoiceQuestion, study: Study): Mark {
  const options = optionsOf(question, study);
  const faults = options
    .filter((option) => !option.correct && chosen.includes(option.id))
    .map((option) => whyNot(option, question, study));
  if (!takesSeveral(question)) return faults.length > 0 ? wrong(...faults) : correct();
  const wanted = options.filter((option) => option.correct).length;
  const missing = wanted - (chosen.length - faults.length);
  if (missing === 0 && faults.length === 0) return correct();
  const right = chosen.length === options.length ? 0 : wanted - missing - faults.length;
  return byShare(
    right,
    wanted,
    missing > 0 ? [...faults, diagnosis('missing-option', [], { count: missing })] : faults,
  );
}
