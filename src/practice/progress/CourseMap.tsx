import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { CATALOGUE } from '../../i18n/player.ts';
import { PROGRESS } from '../../i18n/progress.ts';
import { standingOf } from './course.ts';
import type { Course, LearnerRecord } from './course.ts';

interface Props {
  course: Course;
  record: LearnerRecord;
  lang: Language;
}

const LOOKS = {
  done: { tone: 'good', sign: '✓', word: CATALOGUE.done },
  started: { tone: 'partial', sign: '…', word: CATALOGUE.started },
  new: { tone: '', sign: undefined, word: PROGRESS.toDo },
};

/** Every lesson, with a token for each of its exercises. */
export function CourseMap({ course, record, lang }: Props): JSX.Element {
  return (
    <ol class="course-map">
      {course.lessons.map(({ slug, number, title, href, exercises }) => (
        <li data-lesson={slug}>
          <span class="number" aria-hidden="true">
            {number}
          </span>
          <span class="lesson">
            <a href={href}>{title}</a>{' '}
            {record.lessons.has(slug) && <span class="badge good">✓ {say(PROGRESS.read, lang)}</span>}
          </span>
          <span class="tokens">
            {exercises.map((exercise, index) => {
              const { tone, sign, word } = LOOKS[standingOf(record, exercise.id)];
              const label = say(PROGRESS.token, lang, {
                number: index + 1,
                title: exercise.title,
                standing: say(word, lang),
              });
              return (
                <a class={tone} href={exercise.href} title={label} aria-label={label}>
                  {sign ?? index + 1}
                </a>
              );
            })}
          </span>
        </li>
      ))}
    </ol>
  );
}
