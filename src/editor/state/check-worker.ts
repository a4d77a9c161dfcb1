// The worker that checks an exercise. It never yields, so the page cancels a check by terminating it.
import { checkExercise, VARIANTS_CHECKED } from '../../core/grading/check/check-exercise.ts';
import { buildStudy } from '../../core/study/build-study.ts';
import { checkFindings } from './findings.ts';
import type { CheckJob } from './check-job.ts';
import type { Checking } from './check-job.ts';

/** A first, short pass shows most problems at once. */
const PASSES = [10, VARIANTS_CHECKED];

addEventListener('message', ({ data: { file, lang } }: MessageEvent<CheckJob>) => {
  const tell = (report: Partial<Checking>): void => postMessage(report);
  for (const count of PASSES) {
    const result = checkExercise((seed) => {
      if (count === VARIANTS_CHECKED && seed % 10 === 0) tell({ progress: seed / count });
      return buildStudy(file, seed);
    }, count);
    const status = count === VARIANTS_CHECKED ? 'done' : 'running';
    tell({ status, variants: result.variants, findings: checkFindings(result, file, lang) });
  }
});
