import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { ExerciseSummary } from '../../api/exercises/exercises.ts';
import { ASSIGNMENTS, TEACH } from '../../../i18n/teach.ts';
import { Loaded } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { href } from '../../../site/links.ts';
import { AddExercise } from '../exercises/AddExercise.tsx';
import { CourseContext } from '../exercises/course.ts';
import { ExerciseFacts } from '../exercises/ExerciseFacts.tsx';

interface Props {
  /** The origins of the exercises that are in the assignment. */
  chosen: string[];
  onToggle(exercise: ExerciseSummary): void;
}

/** The teacher's own exercises, then the bank by lesson, each with a box to tick. */
export function ExercisePicker({ chosen, onToggle }: Props): JSX.Element {
  const { lang, word } = usePortal();
  const course = useContext(CourseContext);
  const isOwn = ({ origin }: ExerciseSummary): boolean => origin.startsWith('own:');
  const group = (title: string, exercises: ExerciseSummary[]): JSX.Element | false =>
    exercises.length > 0 && (
      <fieldset key={title}>
        <legend class="eyebrow">{title}</legend>
        {exercises.map((exercise) => (
          <div class="pick" key={exercise.origin}>
            <label>
              <input type="checkbox" checked={chosen.includes(exercise.origin)} onChange={() => onToggle(exercise)} />
              <span>
                <strong>{exercise.title}</strong> <ExerciseFacts exercise={exercise} />
              </span>
            </label>
            {!isOwn(exercise) && (
              <a href={href(lang, 'exercises', exercise.name)} target="_blank" title={exercise.title}>
                {word(ASSIGNMENTS.look)}
              </a>
            )}
          </div>
        ))}
      </fieldset>
    );
  return (
    <Loaded<ExerciseSummary[]> path="/teach/exercises">
      {(exercises, reload) => {
        const bank = exercises
          .filter((exercise) => !isOwn(exercise))
          .sort((a, b) => (a.difficulty ?? 1) - (b.difficulty ?? 1));
        return (
          <>
            <div class="picker">
              {group(word(TEACH.exercises), exercises.filter(isOwn))}
              {course.map(({ slug, title }) =>
                group(
                  title,
                  bank.filter(({ lesson }) => lesson === slug),
                ),
              )}
            </div>
            <p class="hint">{word(ASSIGNMENTS.bankIsPublic)}</p>
            <AddExercise look="small" onAdded={reload} />
          </>
        );
      }}
    </Loaded>
  );
}
