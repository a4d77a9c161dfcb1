import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../i18n/language.ts';
import type { Message } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import { ExerciseView } from './ExerciseView.tsx';
import type { VariantWork } from './saved-work.ts';
import type { Practice } from './use-practice.ts';

interface Props {
  practice: Practice;
  /** The message for full marks, earned alone or after reading a solution. */
  praise: Record<'alone' | 'helped', Message>;
  /** Where to go after full marks. */
  onward: ComponentChildren;
  /** What stands at the foot, before "Start again". */
  children?: ComponentChildren;
}

/** An exercise in practice, with what its storage has to say and a way to start again. */
export function PracticeView({ practice, praise, onward, children }: Props): JSX.Element {
  const { paper, work, notice } = practice;
  const { lang } = paper;
  const [erased, setErased] = useState<VariantWork>();
  const isBlank = Object.keys(work.questions).length === 0;
  const isComplete = paper.questions.every((question) => practice.stateOf(question.id).standing?.status === 'correct');
  const wasHelped = Object.values(work.questions).some(({ helped }) => helped);
  const canUndo = isBlank && erased?.seed === work.seed;

  function restart(): void {
    setErased(work);
    practice.replaceWork({ seed: work.seed, questions: {} });
  }

  return (
    <div class="player not-content" data-ready={practice.isLoaded || undefined}>
      {notice && (
        <p class="status partial" role="alert">
          {say(PLAYER[notice], lang)}
        </p>
      )}
      <ExerciseView sitting={practice} variant={work.seed}>
        {isComplete && (
          <div class="completion card">
            <p>
              <strong>{say(PLAYER.complete, lang)}</strong> {say(wasHelped ? praise.helped : praise.alone, lang)}
            </p>
            <div class="button-row">{onward}</div>
          </div>
        )}
      </ExerciseView>
      <div class="button-row player-foot">
        {children}
        <button
          type="button"
          class="button small"
          disabled={isBlank && !canUndo}
          onClick={canUndo ? () => practice.replaceWork(erased) : restart}
        >
          {say(canUndo ? PLAYER.undoRestart : PLAYER.restart, lang)}
        </button>
      </div>
    </div>
  );
}
