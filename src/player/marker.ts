/** All that marks and explains an answer in the browser. An exercise page fetches it when the student starts work. */
export { hintsOf } from '../core/grading/explain.ts';
export { gradeAnswer, gradeExercise } from '../core/grading/grade.ts';
export { buildFeedback } from '../paper/build-feedback.ts';
export { buildHints, buildSolution } from '../paper/build-help.ts';
