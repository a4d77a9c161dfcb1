import type { JSX } from 'preact';
import type { AssignmentDetail } from '../../api/assignments/assignments.ts';
import type { QuestionMistakes } from '../../api/gradebook/mistakes.ts';
import { PLAYER } from '../../../i18n/player.ts';
import { GRADEBOOK } from '../../../i18n/teach.ts';
import { MISTAKE_NAMES } from '../../../i18n/teach-mistakes.ts';
import { Loaded } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';

const COMMONEST = 5;

function QuestionChart({
  question: { prompt, answered, correct, mistakes },
  rank,
}: {
  question: QuestionMistakes;
  rank: number;
}): JSX.Element {
  const { word, outOf } = usePortal();
  const bar = (label: string, students: number, tone: string): JSX.Element => (
    <div class={`bar-row ${tone}`}>
      <dt>{label}</dt>
      <dd>
        <span class="bar">
          <span style={{ width: `${(100 * students) / answered}%` }} />
        </span>
        {outOf(students, answered)}
      </dd>
    </div>
  );
  return (
    <li>
      <div>
        <p class="eyebrow">{word(PLAYER.question, { number: rank })}</p>
        <p>{prompt}</p>
      </div>
      {answered === 0 ? (
        <p class="hint">{word(GRADEBOOK.noAnswer)}</p>
      ) : (
        <dl>
          {bar(word(GRADEBOOK.endedRight), correct, 'good')}
          {mistakes
            .slice(0, COMMONEST)
            .map(({ code, students }) => bar(MISTAKE_NAMES[code] ? word(MISTAKE_NAMES[code]) : code, students, 'bad'))}
        </dl>
      )}
    </li>
  );
}

/** A bar chart a question: how many students ended up right, and the commonest mistakes on the way. */
export function Mistakes({ assignment: { items } }: { assignment: AssignmentDetail }): JSX.Element {
  const { word } = usePortal();
  return (
    <>
      <p class="measure">{word(GRADEBOOK.mistakesText)}</p>
      {items.map(({ id, title }, index) => (
        <section key={id} class="card stack">
          <h3>
            {index + 1}. {title}
          </h3>
          <Loaded<QuestionMistakes[]> path={`/teach/items/${id}/mistakes`}>
            {(questions) => (
              <ol class="mistake-charts">
                {questions.map((question, rank) => (
                  <QuestionChart question={question} rank={rank + 1} />
                ))}
              </ol>
            )}
          </Loaded>
        </section>
      ))}
    </>
  );
}
