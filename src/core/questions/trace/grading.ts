import { ratio } from '../../solver/exact.ts';
import { directionOf, facesOf, partOf } from '../../solver/mechanism.ts';
import type { Span } from '../../solver/mechanism.ts';
import type { Study, TraceQuestion } from '../../study/study.ts';
import type { Claim, QuestionKind } from '../parts/grading.ts';
import { linkNamed } from '../../grading/link-named.ts';
import { traceHints, traceSolution } from './explain-trace.ts';
import { printTrace, readTrace } from './read-trace.ts';
import { scoreTrace } from './score-trace.ts';

function claims(spans: Span[], { route }: TraceQuestion, study: Study): Claim[] {
  const faces = facesOf(study.mechanism!);
  const parts = spans.map(({ from }) => partOf(from));
  if (new Set(parts).size < parts.length || spans.some(({ from, to }) => partOf(from) !== partOf(to))) return [];
  const links = spans.map((span) =>
    linkNamed(route.linkNames.get(partOf(span.from))!, ratio(directionOf(faces, span)), study),
  );
  return [{ kind: 'chain', links }];
}

export const traceKind: QuestionKind<TraceQuestion, Span[]> = {
  read: readTrace,
  score: scoreTrace,
  claims,
  key: ({ route }) => printTrace(route.steps),

  hints: traceHints,
  solution: ({ requirement }, study) => traceSolution(requirement, study),
};
