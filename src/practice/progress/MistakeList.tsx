import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { HABITS, PROGRESS } from '../../i18n/progress.ts';
import { lessonOf } from './course.ts';
import type { Course } from './course.ts';
import type { RecurringMistake } from './mistakes.ts';

interface Props {
  mistakes: RecurringMistake[];
  course: Course;
  lang: Language;
}

/** How many mistakes are listed. A learner cannot work on more than a few at once. */
const SHOWN = 4;

/** The commonest mistakes, each with its remedy and its lesson. */
export function MistakeList({ mistakes, course, lang }: Props): JSX.Element {
  return (
    <ul class="habits">
      {mistakes.slice(0, SHOWN).map(({ habit, count, lesson: slug }) => {
        const lesson = lessonOf(course, slug);
        return (
          <li class="card">
            <span class="eyebrow">{say(PROGRESS.seenIn, lang, { count })}</span>
            <strong>{say(HABITS[habit].name, lang)}</strong>
            <p>{say(HABITS[habit].remedy, lang)}</p>
            {lesson && <a href={lesson.href}>{say(PROGRESS.revise, lang, { lesson: lesson.title })}</a>}
          </li>
        );
      })}
    </ul>
  );
}
