import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import { SCORM } from '../../i18n/scorm.ts';
import { ExerciseView } from '../../player/ExerciseView.tsx';
import * as marker from '../../player/marker.ts';
import type { QuestionState } from '../../player/sitting.ts';
import { usePractice } from '../../player/use-practice.ts';
import type { Session } from './session.ts';

interface Props {
  session: Session;
  place: number;
  lang: Language;
}

/** One exercise of a package. A solution gives away later questions too, so none opens while marks can be earned. */
export function ScormExercise({ session, place, lang }: Props): JSX.Element | null {
  const [exercise, next] = [session.work.exercises[place]!, session.work.exercises[place + 1]];
  const store = useMemo(() => session.storeOf(exercise), [session, exercise]);
  const practice = usePractice(session.studies[place]!.file, lang, store, { marker });
  const [isAsking, setAsking] = useState(false);
  if (!practice.isLoaded) return null;

  const isRight = practice.paper.questions.every(({ id }) => practice.stateOf(id).standing?.status === 'correct');
  const isOver = exercise.isHandedIn || isRight;
  const isLocked = isOver || session.mode === 'review';
  function stateOf(id: string): QuestionState {
    const state = practice.stateOf(id);
    if (!isLocked) return { ...state, openSolution: undefined };
    const answer = practice.work.questions[id]?.submitted ?? '';
    return {
      ...state,
      draft: answer,
      marked: answer,
      feedback: state.standing,
      nextHint: undefined,
      openSolution: isOver ? state.openSolution : undefined,
      submit: () => {},
      graded: { answer, isLocked: true, isSending: false },
    };
  }
  const rules = { normal: SCORM.rules, browse: SCORM.previewRules, review: SCORM.notHandedIn }[session.mode];
  // A click changes these buttons, so the second click of a double click is ignored: it could hand the exercise in.
  const button = (label: string, act: () => void, look = ''): JSX.Element => (
    <button key={look} type="button" class={`button small ${look}`} onClick={({ detail }) => detail < 2 && act()}>
      {label}
    </button>
  );

  return (
    <div class="player" data-ready>
      <ExerciseView sitting={{ ...practice, stateOf }} />
      <div class="button-row player-foot">
        <p class={isOver ? 'status good' : isAsking ? 'status partial' : 'hint'} aria-live="polite">
          {isRight && <strong>{say(PLAYER.complete, lang)} </strong>}
          {say(isOver ? SCORM.handedIn : isAsking ? SCORM.sure : rules, lang)}
        </p>
        {!isLocked && isAsking && button(say(SCORM.confirm, lang), () => session.handIn(exercise), 'primary')}
        {!isLocked && button(say(isAsking ? SCORM.cancel : SCORM.handIn, lang), () => setAsking(!isAsking))}
        {isLocked && next && button(say(PLAYER.nextExercise, lang), () => session.open(next), 'primary')}
      </div>
    </div>
  );
}
