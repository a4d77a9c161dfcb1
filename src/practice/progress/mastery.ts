import type { Answered } from './answers.ts';
import type { Skill } from './skills.ts';

/** Mastery looks at so many of the latest questions, so that old failures fade. */
export const RECENT = 5;
const TO_MASTER = 4;
const TO_WORRY = 3;

export interface Mastery {
  /** Whether each of the latest questions was right first time, oldest first. */
  results: boolean[];
  level: 'untried' | 'underway' | 'weak' | 'mastered';
}

/** Four clean answers among the latest five master a skill; three that were not make it weak. */
export function masteryOf(skill: Skill, answers: Answered[]): Mastery {
  const results = answers
    .filter(({ skills }) => skills.includes(skill))
    .slice(-RECENT)
    .map(({ isClean }) => isClean);
  const clean = results.filter(Boolean).length;
  if (results.length === 0) return { results, level: 'untried' };
  return { results, level: clean >= TO_MASTER ? 'mastered' : results.length - clean >= TO_WORRY ? 'weak' : 'underway' };
}
