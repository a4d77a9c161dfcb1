import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { NEXT, PROGRESS } from '../../i18n/progress.ts';
import type { Course } from './course.ts';
import type { NextStep } from './next-step.ts';

interface Props {
  step: NextStep;
  course: Course;
  lang: Language;
}

/** The one thing to do next, and why. */
export function NextCard({ step, course, lang }: Props): JSX.Element {
  const { why, action } = NEXT[step.kind];
  const lesson = 'lesson' in step ? step.lesson : undefined;
  const target = ('exercise' in step ? step.exercise : lesson) ?? course.endless;
  return (
    <section class="next-step card graph-paper" aria-labelledby="next-step">
      <h2 id="next-step" class="eyebrow">
        {say(step.kind === 'begin' ? PROGRESS.start : PROGRESS.next, lang)}
      </h2>
      <strong>{target.title}</strong>
      <p>{say(why, lang, { lesson: lesson?.title ?? '', description: lesson?.description ?? '' })}</p>
      <div class="button-row">
        <a class="button primary" href={target.href}>
          {say(action, lang)}
        </a>
        {target !== course.endless && (
          <a class="button" href={course.endless.href}>
            {say(PROGRESS.orTrace, lang)}
          </a>
        )}
      </div>
    </section>
  );
}
