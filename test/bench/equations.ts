/** Reading and judging typed eight-link equations, against Compute Engine. Neither side sees an equation twice. */
import assert from 'node:assert/strict';
import { ComputeEngine } from '@cortex-js/compute-engine';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { buildStudy } from '../../src/core/study/build-study.ts';
import { compare, drawFrom, ROUNDS, timed } from './measure.ts';
import type { Comparison } from './measure.ts';

type Term = [sign: number, name: string];

const A_ROUND = 500;
const CHAIN: Term[] = [1, -1, -1, 1, -1, 1, -1, -1].map((sign, index) => [sign, `a${index + 1}`]);

const written = (terms: Term[]): string =>
  terms
    .map(([sign, name]) => `${sign < 0 ? '-' : '+'} ${name}`)
    .join(' ')
    .replace(/^\+ /, '');
const latex = (text: string): string => text.replace(/a(\d)/g, 'a_$1');

/** The links in any order, often with a bracket; every second sum has a wrong sign, a stranger or a doubled link. */
function typedSums(count: number): [text: string, isRight: boolean][] {
  const draw = drawFrom(1);
  const sums = new Map<string, boolean>();
  while (sums.size < count) {
    const left = [...CHAIN];
    const terms = CHAIN.map(() => left.splice(draw(left.length), 1)[0]!);
    const isRight = sums.size % 2 === 0;
    if (!isRight) {
      const place = draw(terms.length);
      const [sign, name] = terms[place]!;
      const slips: Term[] = [
        [-sign, name],
        [sign, 'a9'],
        [sign, `2${name}`],
      ];
      terms[place] = slips[draw(slips.length)]!;
    }
    const bracket = terms.splice(3 + draw(4), draw(2) * terms.length).map(([sign, name]): Term => [-sign, name]);
    sums.set(written(terms) + (bracket.length > 0 ? ` - (${written(bracket)})` : ''), isRight);
  }
  return [...sums];
}

/** Milliseconds an equation. Ours also names the faulty link; theirs gets the right side alone. */
export function compareEquations(): Comparison {
  const study = buildStudy({
    format: 1,
    dimensions: Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`a${n + 1}`, { size: `${10 + 3 * n} ±0.1` }])),
    requirements: { Ja: { chain: written(CHAIN) } },
    questions: { chain: { ask: 'equation', of: 'Ja' } },
  });
  const engine = new ComputeEngine();
  const key = engine.parse(latex(written(CHAIN)));
  const sums = typedSums(ROUNDS * A_ROUND);

  const side = (who: string, spell: (sum: string) => string, judge: (text: string) => boolean) => (round: number) => {
    const batch = sums.slice(round * A_ROUND, (round + 1) * A_ROUND);
    const texts = batch.map(([sum]) => spell(sum));
    const [verdicts, time] = timed(() => texts.map(judge));
    batch.forEach(([sum, isRight], index) => assert.equal(verdicts[index], isRight, `${who} misjudged ${sum}`));
    return time / A_ROUND;
  };
  return compare(
    side(
      'Maillon',
      (sum) => `Ja = ${sum}`,
      (text) => {
        const { status } = gradeAnswer(study.questions[0]!, text, study);
        assert.notEqual(status, 'unreadable', text);
        return status === 'correct';
      },
    ),
    side('Compute Engine', latex, (text) => engine.parse(text).isIdenticallyEqual(key) === true),
  );
}
