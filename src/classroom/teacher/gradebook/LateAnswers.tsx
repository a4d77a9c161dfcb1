import type { JSX } from 'preact';
import type { Script, ScriptLateAnswer } from '../../api/gradebook/script.ts';
import { LATE } from '../../../i18n/late.ts';
import { STATUSES } from '../../../i18n/marks.ts';
import { LATE_ANSWERS } from '../../../i18n/teach-exam.ts';
import { TONES } from '../../../player/FeedbackView.tsx';
import { AnswerText } from '../../shared/AnswerText.tsx';
import { useAction } from '../../shared/Form.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';

interface Props {
  script: Script;
  /** The script's route. */
  path: string;
  points: number;
  timeZone: string;
  reload: Reload;
}

function LateAnswer({ late, script, path, points, timeZone, reload }: Props & { late: ScriptLateAnswer }): JSX.Element {
  const { word, time, outOf, call } = usePortal();
  const { failure, run } = useAction();
  const { id, question, text, status, ifAccepted } = late;
  const { paper } = script.earlier.find(({ variant }) => variant === late.variant) ?? script;
  const number = paper.questions.findIndex((other) => other.id === question) + 1 || question;
  const decide = (accepted: boolean) => () => run(() => call('PUT', `${path}/late/${id}`, { accepted }).then(reload));
  return (
    <li class="stack">
      <div class="spread">
        <div>
          <p class="facts">
            <strong>{word(LATE_ANSWERS.question, { number })}</strong>
            <span class={`badge ${status === 'waiting' ? 'partial' : status === 'accepted' ? 'good' : ''}`}>
              {word(LATE_ANSWERS[status])}
            </span>
          </p>
          <p class="as-typed quoted">
            <AnswerText {...{ paper, question, text }} />
          </p>
          <p class="hint">
            {word(LATE.submitted, { time: time(late.submittedAt, timeZone, true) })},{' '}
            <strong>{word(late.wasInTime ? LATE_ANSWERS.inTime : LATE_ANSWERS.afterTime)}</strong>
            <br />
            {word(LATE.received, { time: time(late.at, timeZone, true) })}
            {late.keyWasShown && (
              <>
                <br />
                {word(LATE_ANSWERS.keyWasShown)}
              </>
            )}
          </p>
          {ifAccepted && (
            <p class="facts">
              <span class={`badge ${TONES[ifAccepted.status]}`}>{word(STATUSES[ifAccepted.status])}</span>
              {TONES[ifAccepted.status] &&
                word(LATE_ANSWERS.ifAccepted, { points: outOf(ifAccepted.computed, points) })}
            </p>
          )}
        </div>
        <div class="button-row">
          {ifAccepted && TONES[ifAccepted.status] && (
            <button type="button" class={`button ${status === 'waiting' ? 'primary' : ''}`} onClick={decide(true)}>
              {word(LATE_ANSWERS.accept)}
            </button>
          )}
          {status === 'waiting' && (
            <button type="button" class="button" onClick={decide(false)}>
              {word(LATE_ANSWERS.decline)}
            </button>
          )}
        </div>
      </div>
      {failure}
    </li>
  );
}

/** The answers of a script that arrived late, each with both its times, to accept or decline. */
export function LateAnswers(props: Props): JSX.Element | null {
  const { word } = usePortal();
  const { late, override } = props.script;
  if (late.length === 0) return null;
  return (
    <section class="card late-answers">
      <h3>{word(LATE_ANSWERS.title)}</h3>
      <p class="hint">
        {word(LATE_ANSWERS.trust)} {override !== null && word(LATE_ANSWERS.overrideStands)}
      </p>
      <ol>
        {late.map((answer) => (
          <LateAnswer key={answer.id} late={answer} {...props} />
        ))}
      </ol>
    </section>
  );
}
