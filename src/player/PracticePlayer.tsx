import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import type { StudyFile } from '../core/study/schema/study.ts';
import { browserStore } from './browser-store.ts';
import { PracticeView } from './PracticeView.tsx';
import { usePractice } from './use-practice.ts';

interface Props {
  id: string;
  file: StudyFile;
  lang: Language;
  /** The address of the exercise that follows. */
  next?: string;
}

const SEEDS = 9999;

/** The island of an exercise page: practice kept in this browser. `?seed=12` opens that variant. */
export function PracticePlayer({ id, file, lang, next }: Props): JSX.Element {
  const store = useMemo(() => browserStore(id), [id]);
  const practice = usePractice(file, lang, store, {
    askedSeed: () => new URLSearchParams(location.search).get('seed'),
  });

  function drawVariant(): void {
    const seed = String(1 + Math.floor(Math.random() * SEEDS));
    practice.openVariant(seed);
    history.replaceState(null, '', `?seed=${seed}`);
  }
  const newNumbers = file.variables && (
    <button type="button" class="button small" onClick={drawVariant}>
      {say(PLAYER.newVariant, lang)}
    </button>
  );

  return (
    <PracticeView
      practice={practice}
      praise={{ alone: PLAYER.completeAlone, helped: PLAYER.completeHelped }}
      onward={
        <>
          {next && (
            <a class="button small primary" href={next}>
              {say(PLAYER.nextExercise, lang)}
            </a>
          )}
          {newNumbers}
        </>
      }
    >
      {file.variables && <span class="hint">{say(PLAYER.variant, lang, { seed: practice.work.seed })}</span>}
      {newNumbers}
    </PracticeView>
  );
}
