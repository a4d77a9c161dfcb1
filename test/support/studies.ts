import { stringify } from 'yaml';
import { gradeExercise } from '../../src/core/grading/grade.ts';
import { codeOf } from '../../src/core/grading/mark.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';

/** The default variant of a file given as an object. */
export const studyOf = (file, seed?) => parseStudy(stringify({ format: 1, ...file })).variant(seed);

/** The first requirement of a study that has these dimensions. */
export const requirementOf = (dimensions, requirement) =>
  studyOf({ dimensions, requirements: { J: requirement } }).requirements.get('J');

/** The mark of one question, with its codes and named links laid flat. */
export function markOf(study, id, answer, others = {}) {
  const mark = gradeExercise(study, new Map(Object.entries({ ...others, [id]: answer }))).marks.get(id);
  return {
    ...mark,
    score: mark.score.valueOf(),
    codes: mark.diagnoses.map(codeOf),
    links: mark.diagnoses.flatMap(({ links }) => links),
  };
}

/** A spindle in a bracket. By hand: J = 40.6 − 30 − 10 runs from 0.3 to 0.95, so its IT is 0.65. */
export const SPINDLE = {
  dimensions: { B1: '30 ±0,1', B2: '10 0/-0,05', B3: '40,6 ±0,2', B4: '7 ±0,3' },
  requirements: { J: { chain: 'B3 - B1 - B2', min: 0.2, max: 1 } },
};

/** A pulley (3) and a collar (2) between the cheeks of a fork (1), with a spring (4) in the gap and a pin (5). */
export const FORK = {
  mechanism: {
    parts: {
      1: { name: 'Fork', faces: { outer: -8, left: 0, right: 50 }, levels: { top: 20, bottom: 0 } },
      2: { name: 'Collar', faces: { left: 0, right: 6 } },
      3: { name: 'Pulley', faces: { left: 6, rim: 10, right: 45 } },
      4: { name: 'Spring', faces: { left: 45, right: 50 }, deformable: true },
      5: { name: 'Pin', faces: { head: -8, end: 70 } },
    },
    contacts: [
      ['1.left', '2.left'],
      ['2.right', '3.left'],
      ['3.right', '4.left'],
      ['4.right', '1.right'],
      ['5.head', '1.outer'],
    ],
  },
  dimensions: { g1: '50 ±0,1', g2: '6 ±0,05', g3: '43,5 ±0,1', g5: '78 ±0,2' },
  requirements: { g: { from: '3.right', to: '1.right', min: 0.2, max: 0.8 } },
};
