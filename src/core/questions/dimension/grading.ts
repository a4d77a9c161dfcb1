import type { DimensionQuestion } from '../../study/study.ts';
import { namingOf, sizeScope } from '../../grading/answer-scope.ts';
import { IMPOSSIBLE } from '../../grading/impossible.ts';
import type { QuestionKind } from '../parts/grading.ts';
import { printLimits, writtenLimits } from './dimension-key.ts';
import { dimensionHints, dimensionSolution } from './explain-dimension.ts';
import { readDimension } from './read-dimension.ts';
import type { DimensionAnswer } from './read-dimension.ts';
import { followsEquations, scoreDimension } from './score-dimension.ts';

export const dimensionKind: QuestionKind<DimensionQuestion, DimensionAnswer> = {
  read: (text, { requirement, unknown, twoSided }, study) =>
    readDimension(text, twoSided, sizeScope(requirement.name, unknown, namingOf(study))),
  score: scoreDimension,
  follows: followsEquations,
  key(question, study, lang) {
    const limits = writtenLimits(question, study);
    return limits ? printLimits(limits, question, lang) : IMPOSSIBLE;
  },

  hints: dimensionHints,
  solution: dimensionSolution,
};
