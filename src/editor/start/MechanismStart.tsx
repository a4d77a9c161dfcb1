import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { MechanismView } from '../../ui/drawing/MechanismView.tsx';
import { BUNDLED_MECHANISMS } from '../../ui/pick/bundled-mechanisms.ts';
import { START } from '../../i18n/editor.ts';
import { pickText, say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { mechanismSchema } from '../../core/study/schema/mechanism.ts';
import { readYaml } from '../../core/study/yaml-source.ts';
import { FacePicker } from './FacePicker.tsx';
import { mechanismExercise } from './templates.ts';

/** The mechanisms of the bank, then the chosen one for its terminal faces to be picked. */
export function MechanismStart({ lang, onStart }: { lang: Language; onStart: (text: string) => void }): JSX.Element {
  const all = useMemo(
    () =>
      BUNDLED_MECHANISMS.names()
        .map((id) => ({ id, mechanism: mechanismSchema.parse(readYaml(BUNDLED_MECHANISMS.read(id)).data) }))
        .sort((a, b) => Object.keys(a.mechanism.parts).length - Object.keys(b.mechanism.parts).length),
    [],
  );
  const [chosen, setChosen] = useState<(typeof all)[number]>();
  const heading = useRef<HTMLHeadingElement>(null);
  const choose = (entry: typeof chosen): void => {
    setChosen(entry);
    heading.current!.focus({ preventScroll: true });
    setTimeout(() => heading.current?.scrollIntoView());
  };

  return (
    <div class={chosen ? 'ed-stack ed-chosen' : 'ed-stack'}>
      <div class="ed-spread">
        <h3 tabIndex={-1} ref={heading}>
          {chosen ? pickText(chosen.mechanism.title, lang) : say(START.chooseMechanism, lang)}
        </h3>
        {chosen && (
          <button type="button" class="button small quiet" onClick={() => choose(undefined)}>
            {say(START.otherMechanism, lang)}
          </button>
        )}
      </div>
      {chosen ? (
        <FacePicker
          mechanism={chosen.mechanism}
          lang={lang}
          action={START.create}
          onPicked={(span) => onStart(mechanismExercise(chosen.id, chosen.mechanism, span, lang))}
        />
      ) : (
        <div class="ed-gallery">
          {all.map((entry) => (
            <button type="button" class="card ed-card" onClick={() => choose(entry)}>
              <span aria-hidden="true">
                <MechanismView mechanism={entry.mechanism} lang={lang} />
              </span>
              <strong>{pickText(entry.mechanism.title, lang)}</strong>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
