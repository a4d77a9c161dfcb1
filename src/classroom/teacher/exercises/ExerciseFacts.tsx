import type { JSX } from 'preact';
import type { ExerciseSummary } from '../../api/exercises/exercises.ts';
import { CATALOGUE } from '../../../i18n/player.ts';
import { LIBRARY } from '../../../i18n/teach.ts';
import { usePortal } from '../../shared/portal.ts';

/** An exercise's difficulty and length, and a warning if every student would get the same numbers. */
export function ExerciseFacts({
  exercise: { difficulty, questions, varies },
}: {
  exercise: ExerciseSummary;
}): JSX.Element {
  const { word } = usePortal();
  const facts = [
    difficulty && word(CATALOGUE[difficulty]),
    word(LIBRARY.questions, { count: questions }),
    !varies && word(LIBRARY.fixed),
  ];
  return <span class="hint">{facts.filter(Boolean).join(' · ')}</span>;
}
