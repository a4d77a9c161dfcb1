import type { JSX } from 'preact';
import type { ExerciseSummary } from '../../api/exercises/exercises.ts';
import { saveFile } from '../../../ui/pick/save-file.ts';
import { PAGES } from '../../../i18n/pages.ts';
import { LIBRARY, TEACH } from '../../../i18n/teach.ts';
import { useAction } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import { Loaded } from '../../shared/Loaded.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { href } from '../../../site/links.ts';
import { FormButton } from '../Dialog.tsx';
import { AddExercise } from './AddExercise.tsx';
import { ExerciseFacts } from './ExerciseFacts.tsx';

function OwnExercise({ exercise, reload }: { exercise: ExerciseSummary; reload: Reload }): JSX.Element {
  const { word, call } = usePortal();
  const { failure, run } = useAction();
  const { origin, name, title } = exercise;
  const path = `/teach/exercises/${origin.replace('own:', '')}`;
  const download = async (): Promise<void> =>
    saveFile(
      `${name}.yaml`,
      new Blob([(await call<{ source: string }>('GET', path)).source], { type: 'application/yaml' }),
    );
  return (
    <div class="card spread">
      <div>
        <h3>{title}</h3>
        <p class="facts">
          <span>{name}</span>
          <ExerciseFacts exercise={exercise} />
        </p>
      </div>
      <div class="button-row">
        <button type="button" class="button small" onClick={() => run(download)}>
          {word(LIBRARY.download)}
        </button>
        <FormButton
          label={word(TEACH.delete)}
          title={title}
          look="small quiet danger"
          submit={TEACH.deleteForGood}
          onSubmit={() => call('DELETE', path).then(reload)}
        >
          <p>{word(LIBRARY.deleteWarning)}</p>
        </FormButton>
      </div>
      {failure}
    </div>
  );
}

/** The teacher's private exercises. */
export function Library(): JSX.Element {
  const { word, lang } = usePortal();
  return (
    <>
      <Heading title={word(TEACH.exercises)} />
      <p class="measure">
        {word(LIBRARY.intro)} <a href={href(lang, 'editor')}>{word(PAGES.editor.title)} →</a>
      </p>
      <Loaded<ExerciseSummary[]> path="/teach/exercises">
        {(exercises, reload) => (
          <div class="stack">
            <AddExercise look="primary" onAdded={reload} />
            {exercises
              .filter(({ origin }) => origin.startsWith('own:'))
              .map((exercise) => (
                <OwnExercise key={exercise.origin} exercise={exercise} reload={reload} />
              ))}
          </div>
        )}
      </Loaded>
    </>
  );
}
