import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { MechanismView } from '../../src/ui/drawing/MechanismView.tsx';
import { checkExercise } from '../../src/core/grading/check/check-exercise.ts';
import { parseStudy } from '../../src/core/study/parse-study.ts';
import { guideSteps } from './guide.ts';

const steps = guideSteps();

test.each(steps)('step %# of the guide is sound, has the chain a2 − a3, and draws its parts', (text) => {
  const { file, variant } = parseStudy(text);
  expect(checkExercise(variant).problems).toEqual([]);
  const { links } = variant().requirements.get('Ja')!;
  expect(links.map(({ name, coefficient }) => `${coefficient} ${name}`).sort()).toEqual(['-1 a3', '1 a2']);
  const drawing = renderToString(<MechanismView mechanism={file.mechanism!} lang="en" />);
  // Until there is an outline, all five are in a face diagram.
  expect(drawing.match(/data-part=/g)).toHaveLength(text.match(/outline:/g)?.length ?? 5);
  expect(drawing).not.toContain('NaN');
});

test('the guide ends with an outline for every part, and with variants', () => {
  const { file } = parseStudy(steps.at(-1)!);
  expect(Object.values(file.mechanism!.parts).map(({ outline }) => outline?.length)).toEqual([3, 1, 2, 1, 3]);
  expect(Object.keys(file.variables!)).toContain('hub');
});
