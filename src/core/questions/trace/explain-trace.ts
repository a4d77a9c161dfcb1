import { partOf } from '../../solver/mechanism.ts';
import type { Route, Study, StudyRequirement, TraceQuestion } from '../../study/study.ts';
import type { Step } from '../../grading/step.ts';

const start = (name: string, { from, to }: Route): Step => ({
  code: 'trace/start',
  values: { name, part: partOf(from), other: partOf(to) },
  faces: [from, to],
});

/** Where to start, the first link, then how many there are. */
export function traceHints({ requirement, route }: Pick<TraceQuestion, 'requirement' | 'route'>): Step[] {
  const first = route.steps[0]!;
  return [
    start(requirement.name, route),
    { code: 'trace/first', values: { part: first.part }, faces: [first.from, first.to] },
    { code: 'trace/count', values: { count: route.steps.length } },
  ];
}

/** The solution of a trace, which goes round the loop with one step for each link. */
export function traceSolution({ name, route }: StudyRequirement, { mechanism }: Study): Step[] {
  const { steps, to } = route!;
  const outside = Object.keys(mechanism!.parts).filter((part) => !steps.some((step) => step.part === part));
  return [
    start(name, route!),
    ...steps.map((step): Step => ({
      code: step.sign > 0 ? 'trace/positive' : 'trace/negative',
      values: { part: step.part },
      links: [step.name],
      faces: [step.from, step.to],
    })),
    { code: 'trace/closed', values: { name, count: steps.length }, faces: [to] },
    ...(outside.length > 0 ? [{ code: 'trace/outside', values: { name, parts: outside } } as const] : []),
  ];
}
