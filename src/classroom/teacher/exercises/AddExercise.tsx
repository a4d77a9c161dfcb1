import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SavedExercise } from '../../api/exercises/exercises.ts';
import { EXERCISE_FILES } from '../../../ui/pick/picked-file.ts';
import { pickedStudyText } from '../../../ui/pick/picked-study.ts';
import { LIBRARY } from '../../../i18n/teach.ts';
import { useAction } from '../../shared/Form.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { savePrivateExercise } from '../client.ts';
import { FileButton } from '../FileButton.tsx';
import { TaskBar } from '../TaskBar.tsx';
import { Warnings } from '../Warnings.tsx';

/** Adds a file to the private exercises, and says what the check of it found. */
export function AddExercise({ look, onAdded }: { look?: string; onAdded: Reload }): JSX.Element {
  const { lang, word } = usePortal();
  const action = useAction();
  const [saved, setSaved] = useState<SavedExercise & { name: string }>();
  async function add(file: File): Promise<void> {
    setSaved(undefined);
    const name = file.name.replace(/(?<=.)\.\w+$/, '');
    setSaved({ name, ...(await savePrivateExercise(lang, name, await pickedStudyText(file, lang))) });
    await onAdded();
  }
  return (
    <>
      <div class="button-row">
        <FileButton label={word(LIBRARY.add)} accept={EXERCISE_FILES} look={look} action={action} onFile={add} />
      </div>
      {action.isBusy && !saved && <TaskBar lang={lang} tasks={['check']} />}
      {action.failure}
      {saved && (
        <p class="status good" role="status">
          {word(saved.replaced ? LIBRARY.replaced : LIBRARY.added, { name: saved.name })}
        </p>
      )}
      <Warnings texts={saved?.warnings ?? []} />
    </>
  );
}
