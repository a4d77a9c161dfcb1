import { facesOf } from '../../solver/mechanism.ts';
import type { Span } from '../../solver/mechanism.ts';
import type { Study, TraceQuestion } from '../../study/study.ts';
import type { KnownMistake } from '../parts/grading.ts';
import { printTrace } from './read-trace.ts';

/** The chain with one link missing, turned round, misplaced, cut in two or added. */
export function traceMistakes({ route }: TraceQuestion, { mechanism }: Study): KnownMistake[] {
  const { steps } = route;
  const all = [...facesOf(mechanism!).values()];
  const { axis } = all.find(({ id }) => id === route.from)!;
  const faces = all.filter((face) => face.axis === axis);
  const found: KnownMistake[] = [];
  for (const step of steps) {
    const replaced = (code: string, ...by: Span[]): void => {
      found.push({ code, answer: printTrace(steps.flatMap((other) => (other === step ? by : [other]))) });
    };
    const ends = faces.filter(({ id }) => id === step.from || id === step.to).map(({ position }) => position);
    const spare = faces.find(({ part, position }) => part === step.part && !ends.includes(position));
    if (steps.length > 1) replaced('not-closed');
    if (steps.length > 1) replaced('wrong-sign', { from: step.to, to: step.from });
    if (spare) replaced('wrong-face', { from: step.from, to: spare.id });
    if (spare) replaced('part-twice', { from: step.from, to: spare.id }, { from: spare.id, to: step.to });
  }
  for (const part of Object.keys(mechanism!.parts).filter((id) => !steps.some((step) => step.part === id))) {
    const [from, to] = faces.filter((face) => face.part === part);
    if (from && to)
      found.push({
        code: from.deformable ? 'deformable-part' : 'extra-link',
        answer: printTrace([...steps, { from: from.id, to: to.id }]),
      });
  }
  return found;
}
