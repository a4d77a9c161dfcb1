import type { Answered } from './answers.ts';
import type { Skill } from './skills.ts';

/** Mastery is judged on this many of the latest questions, so that old failures stop counting. */
export const RECENT = 5;
const TO_MASTER = 4;
const TO_WORRY = 3;

export interface Mastery {
  /** Whether each of the latest questions was right first time, oldest first. */
  results: boolean[];
  level: 'untried' | 'underway' | 'weak' | 'mastered';
}

/** A skill is mastered when four of its last five questions were right first time, and weak when three were not. */
export function masteryOf(skill: Skill, answers: Answered[]): Mastery {
  const results = answers
    .filter(({ skills }) => skills.includes(skill))
    .slice(-RECENT)
    .map(({ isClean }) => isClean);
  const clean = results.filter(Boolean).length;
  if (results.length === 0) return { results, level: 'untried' };
  return { results, level: clean >= TO_MASTER ? 'mastered' : results.length - clean >= TO_WORRY ? 'weak' : 'underway' };
}
