import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import type { Language, Message } from '../../i18n/language.ts';
import { PROGRESS, TRANSFER } from '../../i18n/progress.ts';
import { answersOf } from './answers.ts';
import { CourseMap } from './CourseMap.tsx';
import { NO_RECORD, standingOf } from './course.ts';
import type { Course, LearnerRecord } from './course.ts';
import { MistakeList } from './MistakeList.tsx';
import { recurringMistakes, REMEMBERED } from './mistakes.ts';
import { NextCard } from './NextCard.tsx';
import { nextStep } from './next-step.ts';
import { SkillList } from './SkillList.tsx';
import { loadRecord } from './stored-record.ts';
import { Transfer } from './Transfer.tsx';

interface Props {
  course: Course;
  lang: Language;
}

function Totals({ course, record, lang }: Props & { record: LearnerRecord }): JSX.Element {
  const exercises = course.lessons.flatMap((lesson) => lesson.exercises);
  const totals: [Message, number, number?][] = [
    [PROGRESS.lessonsRead, course.lessons.filter(({ slug }) => record.lessons.has(slug)).length, course.lessons.length],
    [PROGRESS.exercisesDone, exercises.filter(({ id }) => standingOf(record, id) === 'done').length, exercises.length],
    [PROGRESS.mechanismsSolved, record.exercises.get(course.endless.id)?.solved?.length ?? 0],
  ];
  return (
    <dl class="totals">
      {totals.map(([title, count, outOf]) => (
        <div style={{ '--share': outOf ? count / outOf : 0 }}>
          <dt>{say(title, lang)}</dt>
          <dd>
            <strong>{count}</strong>
            {outOf && ` / ${outOf}`}
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The island of the progress page. The server renders it for someone who has done nothing yet. */
export function ProgressPage({ course, lang }: Props): JSX.Element {
  const [stored, setStored] = useState<ReturnType<typeof loadRecord>>();
  const load = (): void => setStored(loadRecord());
  useEffect(() => {
    load();
    // On coming back through the history, or from another tab.
    const events = ['pageshow', 'focus'];
    events.forEach((event) => addEventListener(event, load));
    return () => events.forEach((event) => removeEventListener(event, load));
  }, []);

  const { record = NO_RECORD, notices = [] } = stored ?? {};
  const answers = answersOf(course, record);
  const mistakes = recurringMistakes(answers);
  const step = nextStep(course, record, answers);
  const section = (title: Message, body: ComponentChildren, hint?: Message): JSX.Element => (
    <section>
      <h2>{say(title, lang)}</h2>
      {hint && <p class="hint">{say(hint, lang, { count: REMEMBERED })}</p>}
      {body}
    </section>
  );

  return (
    <div class="progress not-content" data-ready={stored && true} data-pagefind-ignore>
      {notices.map((notice) => (
        <p class="status partial" role="alert">
          {say(PROGRESS[notice], lang)}
        </p>
      ))}
      <NextCard step={step} course={course} lang={lang} />
      {step.kind !== 'begin' && <Totals course={course} record={record} lang={lang} />}
      {section(PROGRESS.skills, <SkillList course={course} answers={answers} lang={lang} />, PROGRESS.skillsHint)}
      {mistakes.length > 0
        ? section(
            PROGRESS.mistakes,
            <MistakeList mistakes={mistakes} course={course} lang={lang} />,
            PROGRESS.mistakesHint,
          )
        : section(PROGRESS.mistakes, null, PROGRESS.noMistakes)}
      {section(PROGRESS.course, <CourseMap course={course} record={record} lang={lang} />, PROGRESS.courseHint)}
      <section key="transfer">
        <h2>{say(TRANSFER.title, lang)}</h2>
        <Transfer record={record} lang={lang} onImport={load} />
      </section>
    </div>
  );
}
