import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ExerciseSummary } from '../../classroom/api/exercises/exercises.ts';
import { SHARE } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { request } from '../../classroom/shared/api.ts';
import { savePrivateExercise, signedInTeacher } from '../../classroom/teacher/client.ts';
import { TaskBar } from '../../classroom/teacher/TaskBar.tsx';
import { Warnings } from '../../classroom/teacher/Warnings.tsx';
import { TextField } from '../../ui/fields/fields.tsx';
import { fileNameOf } from './file-name.ts';

interface Props {
  text: string;
  lang: Language;
  /** The address of the teacher's pages; the static site has none. */
  classroom?: string;
}

/** The names of the teacher's own exercises; undefined when nobody is signed in. */
async function ownNames(lang: Language): Promise<string[] | undefined> {
  if (!(await signedInTeacher(lang))) return undefined;
  const all = await request<ExerciseSummary[]>(lang, 'GET', '/teach/exercises');
  return all.flatMap(({ origin, name }) => (origin.startsWith('own:') ? [name] : []));
}

/** Adds the draft to the teacher's private exercises, or says how to. */
export function ClassroomPanel({ text, lang, classroom }: Props): JSX.Element {
  const [session, setSession] = useState<{ names?: string[] }>();
  const [name, setName] = useState(() => fileNameOf(text, lang));
  const [sent, setSent] = useState<{ text: string; tone?: 'good' | 'bad'; message?: string; warnings?: string[] }>();
  const look = (): Promise<void> =>
    ownNames(lang).then(
      (names) => setSession({ names }),
      () => setSession({}),
    );
  useEffect(() => {
    if (!classroom) return undefined;
    // The teacher may sign in from another tab, so the list is fetched again when they come back.
    void look();
    addEventListener('focus', look);
    return () => removeEventListener('focus', look);
  }, []);

  async function send(event: Event): Promise<void> {
    event.preventDefault();
    if (sent && !sent.tone) return;
    setSent({ text });
    try {
      const { replaced, warnings } = await savePrivateExercise(lang, name.trim(), text);
      setSent({ text, warnings, tone: 'good', message: say(replaced ? SHARE.replaced : SHARE.added, lang, { name }) });
    } catch (error) {
      setSent({ text, tone: 'bad', message: (error as Error).message });
    }
    await look();
  }

  if (!classroom) return <p class="status">{say(SHARE.noClassroom, lang)}</p>;
  if (!session) return <p class="hint">{say(SHARE.loading, lang)}</p>;
  const link = (
    <a href={classroom} target="_blank">
      {say(SHARE.openClassroom, lang)}
    </a>
  );
  if (!session.names)
    return (
      <p class="status">
        {say(SHARE.signedOut, lang)} {link}
      </p>
    );
  const isTaken = session.names.includes(name.trim());
  const outcome = sent?.text === text && sent.tone ? sent : undefined;
  return (
    <form class="ed-stack" onSubmit={send}>
      <div class="ed-cells">
        <TextField
          label={say(SHARE.name, lang)}
          value={name}
          onText={(typed = '') => setName(typed)}
          input={{ required: true }}
        />
        <button class="button primary" aria-disabled={sent && !sent.tone}>
          {say(isTaken ? SHARE.replace : SHARE.add, lang)}
        </button>
      </div>
      <p class="hint">
        {say(isTaken ? SHARE.taken : SHARE.private, lang)} {link}
      </p>
      {sent && !sent.tone && <TaskBar lang={lang} tasks={['check']} />}
      <div role="status" class="ed-stack">
        {outcome && <p class={`status ${outcome.tone}`}>{outcome.message}</p>}
        <Warnings texts={outcome?.warnings ?? []} />
      </div>
    </form>
  );
}
