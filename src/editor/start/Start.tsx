import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { EXERCISE_FILES } from '../../ui/pick/picked-file.ts';
import { EncodingRefusal, pickedStudyText } from '../../ui/pick/picked-study.ts';
import { START, WAYS } from '../../i18n/editor.ts';
import { wordFileError } from '../../i18n/file-errors.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { MAX_FILE_BYTES } from '../../core/notation/decode-text.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { titleOf } from '../share/file-name.ts';
import type { Drafts } from '../state/drafts.ts';
import { bankSource } from './bank-source.ts';
import { MechanismStart } from './MechanismStart.tsx';
import { chainExercise } from './templates.ts';

/** The exercises of the bank, by lesson. */
export type Bank = { lesson: string; exercises: { id: string; title: string }[] }[];

interface Props {
  lang: Language;
  bank: Bank;
  /** Whether there is no draft yet, in which case the mechanisms are shown at once. */
  isFirst: boolean;
  earlier: Drafts['earlier'];
  onStart: (text: string) => void;
  onDiscard: (text: string) => void;
}

function Earlier({ lang, earlier, onStart, onDiscard }: Props): JSX.Element {
  const date = new Intl.DateTimeFormat(lang === 'en' ? 'en-GB' : lang, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <div class="ed-earlier">
      <h3>{say(START.earlier, lang)}</h3>
      <ul>
        {earlier.map(({ text, at }) => {
          const title = titleOf(text, lang);
          const discard = (): unknown => confirm(say(START.confirmDiscard, lang, { title })) && onDiscard(text);
          return (
            <li key={text}>
              <button type="button" class="button small quiet" onClick={() => onStart(text)}>
                {title}
              </button>
              <time class="hint" dateTime={at}>
                {date.format(new Date(at))}
              </time>
              <button
                type="button"
                class="button small quiet ed-icon"
                aria-label={say(START.discard, lang, { title })}
                onClick={discard}
              >
                ×
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

/** The four ways to begin, and the drafts that were set aside. */
export function Start(props: Props): JSX.Element {
  const { lang, bank, earlier, onStart } = props;
  const [chosen, setWay] = useState<'mechanism' | 'bank'>();
  const way = chosen ?? (props.isFirst ? 'mechanism' : undefined);
  const [failure, setFailure] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const take = (text: Promise<string>): Promise<void> =>
    text.then(onStart, (error: unknown) =>
      setFailure(error instanceof EncodingRefusal ? error.message : say(START.unread, lang, { detail: String(error) })),
    );

  async function open({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    if (file.size > MAX_FILE_BYTES) setFailure(wordFileError(new StudyError('file-too-large', []), file.name, lang));
    else await take(pickedStudyText(file, lang));
    input.value = '';
  }
  const card = (id: keyof typeof WAYS, onClick: () => void, isOpen?: boolean): JSX.Element => (
    <button type="button" class="card ed-card" aria-expanded={isOpen} onClick={onClick}>
      <strong>{say(WAYS[id].title, lang)}</strong>
      <span class="hint">{say(WAYS[id].text, lang)}</span>
    </button>
  );
  const opener = (id: 'mechanism' | 'bank'): JSX.Element => card(id, () => setWay(id), way === id);

  return (
    <section class="ed-stack ed-start">
      <h2>{say(START.title, lang)}</h2>
      <div class="ed-ways">
        {opener('mechanism')}
        {opener('bank')}
        {card('chain', () => onStart(chainExercise(lang)))}
        {card('file', () => picker.current!.click())}
      </div>
      <input type="file" hidden ref={picker} accept={EXERCISE_FILES} onChange={open} />
      {failure && (
        <p class="status bad" role="alert">
          {failure}
        </p>
      )}
      {way === 'mechanism' && <MechanismStart lang={lang} onStart={onStart} />}
      {way === 'bank' && (
        <div class="ed-bank">
          {bank.map(({ lesson, exercises }) => (
            <div>
              <h3 class="eyebrow">{lesson}</h3>
              {exercises.map(({ id, title }) => (
                <button type="button" class="button small quiet" onClick={() => take(bankSource(id))}>
                  {title}
                </button>
              ))}
            </div>
          ))}
        </div>
      )}
      {earlier.length > 0 && <Earlier {...props} />}
    </section>
  );
}
