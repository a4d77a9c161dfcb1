import type { JSX } from 'preact';
import { CLASSROOM } from '../../i18n/classroom.ts';
import type { Paper } from '../../paper/paper.ts';
import { usePortal } from './portal.ts';

/** Says so when an exercise is worth other points in its assignment than its questions add up to. */
export function Weight({ paper, points }: { paper: Paper; points: number }): JSX.Element | null {
  const { word, number } = usePortal();
  const own = paper.questions.reduce((total, question) => total + question.points, 0);
  return number(own) === number(points) ? null : <span>{word(CLASSROOM.weight, { own, points })}</span>;
}
