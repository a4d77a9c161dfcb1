import { questionTraits } from '../questions/traits.ts';
import { bareSize } from '../solver/chain.ts';
import type { Dimension } from '../solver/chain.ts';
import type { Question, Study } from '../study/study.ts';

/** The dimensions whose tolerance a question asks for. */
export const soughtBy = (question: Question): string[] => questionTraits(question).sought;

/** The dimensions that a question needs the numbers of. */
export function usedBy(question: Question): string[] {
  const { usesSizes, sought } = questionTraits(question);
  const links = usesSizes ? (question.requirement?.links ?? []) : [];
  return links.map(({ name }) => name).filter((name) => !sought.includes(name));
}

/** The dimensions as a student sees them: a tolerance that is asked for is withheld, unless another question uses it. */
export function givenDimensions({ dimensions, questions }: Study): Map<string, Dimension> {
  const [sought, used] = [new Set(questions.flatMap(soughtBy)), new Set(questions.flatMap(usedBy))];
  return new Map(
    [...dimensions].map(([name, dimension]) => [
      name,
      sought.has(name) && !used.has(name) ? { ...dimension, size: bareSize(dimension.size.nominal) } : dimension,
    ]),
  );
}
