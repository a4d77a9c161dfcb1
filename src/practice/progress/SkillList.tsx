import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { LEVELS, PROGRESS, SKILL_NAMES } from '../../i18n/progress.ts';
import type { Answered } from './answers.ts';
import { lessonOf } from './course.ts';
import type { Course } from './course.ts';
import { masteryOf, RECENT } from './mastery.ts';
import { METHODS, SKILLS, TASKS } from './skills.ts';
import type { Skill } from './skills.ts';

interface Props {
  course: Course;
  answers: Answered[];
  lang: Language;
}

const TONES = { untried: '', underway: '', weak: 'partial', mastered: 'good' };

function SkillRow({ skill, course, answers, lang }: Props & { skill: Skill }): JSX.Element {
  const { results, level } = masteryOf(skill, answers);
  const tally = say(PROGRESS.tally, lang, { right: results.filter(Boolean).length, count: results.length });
  return (
    <li data-skill={skill}>
      <a href={lessonOf(course, SKILLS[skill])?.href}>{say(SKILL_NAMES[skill], lang)}</a>
      <span class="skill-chain" role="img" aria-label={tally} title={tally}>
        {Array.from({ length: RECENT }, (_, index) => results[index]).map((result) => (
          <span class={result === undefined ? undefined : result ? 'good' : 'bad'} />
        ))}
      </span>
      <span class={`badge ${TONES[level]} ${level}`}>{say(LEVELS[level], lang)}</span>
    </li>
  );
}

/** Each skill as a chain, with a link for each of its latest questions. */
export function SkillList(props: Props): JSX.Element {
  const groups = [
    [PROGRESS.tasks, TASKS],
    [PROGRESS.methods, METHODS],
  ] as const;
  return (
    <div class="skill-groups">
      {groups.map(([title, skills]) => (
        <div>
          <h3 class="eyebrow">{say(title, props.lang)}</h3>
          <ul>
            {Object.keys(skills).map((skill) => (
              <SkillRow {...props} skill={skill as Skill} />
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
