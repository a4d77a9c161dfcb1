import type { HABITS } from '../../i18n/progress.ts';
import type { Answered } from './answers.ts';

export type Habit = keyof typeof HABITS;

/**
 * For each habit, the diagnoses that show it and the lesson to revise. Without a lesson, that of the exercise where the
 * habit was last seen is used. Codes that name no cause, such as `wrong-value`, belong to no habit.
 */
const SIGNS: Record<Habit, { codes: string[]; lesson?: string }> = {
  missingLink: { codes: ['missing-link', 'not-closed'], lesson: 'minimal-chain' },
  extraLink: { codes: ['extra-link', 'not-minimal', 'part-twice'], lesson: 'minimal-chain' },
  wrongFace: { codes: ['wrong-face', 'two-parts'], lesson: 'minimal-chain' },
  deformable: { codes: ['deformable-part'], lesson: 'minimal-chain' },
  sign: { codes: ['wrong-sign', 'reversed'], lesson: 'minimal-chain' },
  coefficient: { codes: ['wrong-coefficient'], lesson: 'worst-case' },
  limits: { codes: ['swapped-limit', 'missing-limit', 'needless-limit'], lesson: 'worst-case' },
  bound: { codes: ['wrong-direction', 'wrong-bound', 'wrong-relation', 'wrong-side'], lesson: 'worst-case' },
  subtracted: { codes: ['subtracted-tolerances'], lesson: 'worst-case' },
  half: { codes: ['half-tolerance', 'size-for-tolerance'], lesson: 'functional-dimensioning' },
  nominal: { codes: ['centred-on-nominal', 'off-centre'], lesson: 'worst-case' },
  overspent: { codes: ['over-budget', 'forgot-fixed', 'outside-requirement'], lesson: 'sharing-tolerance' },
  tight: { codes: ['wasteful', 'too-narrow', 'below-process', 'not-positive'], lesson: 'sharing-tolerance' },
  feasibility: { codes: ['is-possible', 'is-impossible'], lesson: 'sharing-tolerance' },
  method: { codes: ['wrong-method'], lesson: 'choosing-a-method' },
  squares: { codes: ['forgotten-root', 'added-linearly'], lesson: 'scatter' },
  factor: { codes: ['wrong-factor', 'wrong-p', 'wrong-q'] },
  shift: { codes: ['forgotten-shift'], lesson: 'semi-quadratic-models' },
  dependence: { codes: ['taken-as-independent'], lesson: 'dependent-parts' },
  batch: { codes: ['forgotten-offset', 'forgotten-scatter', 'forgotten-spread'] },
  tilt: {
    codes: ['unsigned-tilts', 'one-diagonal', 'swapped-sides', 'one-rotation'],
    lesson: 'deviation-domains',
  },
  units: { codes: ['wrong-unit', 'too-rounded'] },
};

/** Only this many of the latest questions are examined, so that a corrected habit leaves the list. */
export const REMEMBERED = 40;

export interface RecurringMistake {
  habit: Habit;
  /** In how many questions it was seen. */
  count: number;
  lesson: string;
}

/** The habits seen in two questions or more, the commonest first. */
export function recurringMistakes(answers: Answered[]): RecurringMistake[] {
  const latest = answers.slice(-REMEMBERED);
  return (Object.keys(SIGNS) as Habit[])
    .map((habit) => {
      const { codes, lesson } = SIGNS[habit];
      const seen = latest.filter((answer) => codes.some((code) => answer.codes.has(code)));
      return { habit, count: seen.length, lesson: lesson ?? seen.at(-1)?.lesson ?? 'worst-case' };
    })
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count);
}
