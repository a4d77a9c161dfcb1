/** Reading and judging typed eight-link equations, against Compute Engine. No way of judging sees an equation twice. */
import assert from 'node:assert/strict';
import { ComputeEngine } from '@cortex-js/compute-engine';
import { gradeAnswer } from '../../src/core/grading/grade.ts';
import { corpusStudy, FAMILIES, latexOf, rightSide, typedSides } from './equation-corpus.ts';
import type { Family } from './equation-corpus.ts';
import { compareWays, ROUNDS, timed } from './measure.ts';
import type { Side, Way } from './measure.ts';

/** How many equations of each family a round holds. */
const A_ROUND = 150;

/** How one side wants the right side of an equation written, and its verdict on that text. */
interface Judge {
  spell: (side: string) => string;
  isRight: (text: string) => boolean;
}

/** Milliseconds an equation. Ours reads the whole equation and names the faulty link; theirs gets the right side alone. */
export function compareEquations(): Way[] {
  const corpus = FAMILIES.map((family) => typedSides(family, ROUNDS * A_ROUND));

  function side(who: string, judgeOf: (family: Family, index: number) => Judge): Side {
    const judges = FAMILIES.map(judgeOf);
    return (round) => {
      let total = 0;
      judges.forEach(({ spell, isRight }, family) => {
        const batch = corpus[family]!.slice(round * A_ROUND, (round + 1) * A_ROUND);
        const texts = batch.map(([text]) => spell(text));
        const [verdicts, time] = timed(() => texts.map(isRight));
        batch.forEach(([text, verdict], index) => assert.equal(verdicts[index], verdict, `${who} misjudged ${text}`));
        total += time;
      });
      return total / (A_ROUND * FAMILIES.length);
    };
  }

  const study = corpusStudy();
  const ours = side('Maillon', ({ asked }, index) => ({
    spell: (text) => `${asked} = ${text}`,
    isRight: (text) => {
      const { status } = gradeAnswer(study.questions[index]!, text, study);
      assert.notEqual(status, 'unreadable', text);
      return status === 'correct';
    },
  }));

  // Each way has an engine of its own, so that none gains from what another has parsed.
  function theirs(method: 'isIdenticallyEqual' | 'isEqual' | 'isSame'): [string, Side] {
    const engine = new ComputeEngine();
    const judgeOf = (family: Family): Judge => {
      const key = engine.parse(latexOf(rightSide(family, family.terms)));
      return { spell: latexOf, isRight: (text) => engine.parse(text)[method](key) === true };
    };
    return [method, side(`Compute Engine's ${method}`, judgeOf)];
  }
  return compareWays(ours, [theirs('isIdenticallyEqual'), theirs('isEqual'), theirs('isSame')]);
}
