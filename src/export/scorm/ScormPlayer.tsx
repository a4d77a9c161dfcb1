import type { JSX } from 'preact';
import { useLayoutEffect, useReducer } from 'preact/hooks';
import { Toggles } from '../../ui/controls/Toggles.tsx';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { authorText } from '../../i18n/phrase.ts';
import { SCORM, SCORM_NOTICES } from '../../i18n/scorm.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { ScormExercise } from './ScormExercise.tsx';
import type { Notice, Session } from './session.ts';

/** A preview and a review are information; the other notices are warnings. */
const TONES: Partial<Record<Notice, string>> = { unsaved: 'bad', browse: '', review: '' };

/** The page of a package: what the platform holds, and one exercise at a time. */
export function ScormPlayer({ session, lang }: { session: Session; lang: Language }): JSX.Element {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    session.onChange = () => refresh(undefined);
  }, [session]);
  const { work, studies, recorded } = session;
  const place = work.exercises.findIndex(({ id }) => id === work.current);
  const titles = studies.map((study, index) => authorText(study.file.title, study, lang) || work.exercises[index]!.id);
  useLayoutEffect(() => scrollTo(0, 0), [place]);

  return (
    <>
      <div class="scorm-notices" role="alert">
        {[...session.notices].map((notice) => (
          <p key={notice} class={`status ${TONES[notice] ?? 'partial'}`} data-notice={notice}>
            <span>{say(SCORM_NOTICES[notice], lang)}</span>
            {notice === 'unsaved' && (
              <button type="button" class="button small" onClick={() => session.commit()}>
                {say(SCORM.retry, lang)}
              </button>
            )}
          </p>
        ))}
      </div>
      {titles.length > 1 && (
        <Toggles
          label={say(SCORM.exercises, lang)}
          options={titles.map((title, index) => ({ value: index, label: `${index + 1}. ${title}` }))}
          value={place}
          onChange={(index) => session.open(work.exercises[index]!)}
        />
      )}
      <header class="scorm-title">
        <h1>{titles[place]}</h1>
        {recorded !== undefined && (
          <p class="badge scorm-score">
            {say(SCORM.score, lang)} <strong>{formatNumber(recorded, lang, { atMost: 2 })}&nbsp;/&nbsp;100</strong>
          </p>
        )}
      </header>
      <ScormExercise key={place} session={session} place={place} lang={lang} />
    </>
  );
}
