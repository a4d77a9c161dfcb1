import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ItemSummary } from '../../api/assignments/items.ts';
import type { RegradeReport } from '../../api/gradebook/regrade.ts';
import { EXERCISE_FILES } from '../../../ui/pick/picked-file.ts';
import { pickedStudyText } from '../../../ui/pick/picked-study.ts';
import { GRADEBOOK, REGRADE } from '../../../i18n/teach.ts';
import { Form, Labelled, useAction } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import type { Link } from '../../shared/Heading.tsx';
import { Loaded } from '../../shared/Loaded.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { FileButton } from '../FileButton.tsx';
import { StudentTable } from '../StudentTable.tsx';
import { TaskBar } from '../TaskBar.tsx';
import { Warnings } from '../Warnings.tsx';

interface Props {
  item: ItemSummary;
  trail: Link[];
  onDone: Reload;
}

interface Sources {
  source: string;
  latest?: string;
}

function Report({ report, points }: { report: RegradeReport; points: number }): JSX.Element {
  const { word, outOf } = usePortal();
  const { regraded, changes, otherNumbers, droppedQuestions, warnings } = report;
  return (
    <>
      <p role="status">
        <strong>
          {word(changes.length > 0 ? REGRADE.changes : REGRADE.noChange, { count: changes.length, total: regraded })}
        </strong>
      </p>
      <Warnings
        texts={[
          otherNumbers > 0 && word(REGRADE.otherNumbers, { count: otherNumbers }),
          droppedQuestions.length > 0 && word(REGRADE.dropped, { list: droppedQuestions.join(', ') }),
          ...warnings,
        ]}
      />
      {changes.length > 0 && (
        <StudentTable
          label={word(REGRADE.effect)}
          students={changes}
          head={[REGRADE.before, REGRADE.after].map((text) => (
            <th scope="col" class="points">
              {word(text)}
            </th>
          ))}
        >
          {({ before, after, isOverridden }) => (
            <>
              <td class="points">{outOf(before, points)}</td>
              <td class="points">
                <span class={`badge ${after < before ? 'bad' : 'good'}`}>
                  {after < before ? '↓' : '↑'} {outOf(after, points)}
                </span>
                {isOverridden && <small>{word(REGRADE.overridden)}</small>}
              </td>
            </>
          )}
        </StudentTable>
      )}
    </>
  );
}

function Editor({ item, trail, onDone, sources }: Props & { sources: Sources }): JSX.Element {
  const { lang, word, call } = usePortal();
  const action = useAction();
  const [source, setSource] = useState(sources.source);
  const [tried, setTried] = useState<{ source: string; report: RegradeReport }>();
  const send = (dryRun: boolean): Promise<RegradeReport> =>
    call('POST', `/teach/items/${item.id}/regrade`, { source, dryRun });
  const apply = (): Promise<void> =>
    send(false)
      .then(onDone)
      .then(() => location.assign(trail.at(-1)![1]));
  const bar = <TaskBar lang={lang} tasks={['check', 'regrade']} />;
  return (
    <div class="card-pair regrade">
      <section class="card stack">
        <h3>{word(REGRADE.correct)}</h3>
        <div class="button-row">
          <FileButton
            label={word(REGRADE.load)}
            accept={EXERCISE_FILES}
            look="small"
            action={action}
            onFile={async (file) => setSource(await pickedStudyText(file, lang))}
          />
          {sources.latest && (
            <button type="button" class="button small" onClick={() => setSource(sources.latest!)}>
              {word(REGRADE.latest)}
            </button>
          )}
        </div>
        {action.failure}
        <Form
          submit={REGRADE.dryRun}
          whileBusy={bar}
          onSubmit={async () => setTried({ source, report: await send(true) })}
        >
          <Labelled label={REGRADE.source}>
            {(props) => (
              <textarea
                {...props}
                rows={18}
                wrap="off"
                spellcheck={false}
                value={source}
                onInput={({ currentTarget }) => setSource(currentTarget.value)}
              />
            )}
          </Labelled>
        </Form>
      </section>
      <section class="card stack">
        <h3>{word(REGRADE.effect)}</h3>
        {tried?.source === source ? (
          <Form submit={REGRADE.apply} whileBusy={bar} onSubmit={apply}>
            <Report report={tried.report} points={item.points} />
          </Form>
        ) : (
          <p class="hint">{word(REGRADE.waiting)}</p>
        )}
      </section>
    </div>
  );
}

/** Corrects the file of an item. The regrade can be applied only after a dry run of that very text. */
export function Regrade(props: Props): JSX.Element {
  const { word } = usePortal();
  return (
    <>
      <Heading title={word(GRADEBOOK.regrade)} trail={props.trail} facts={props.item.title} />
      <Loaded<Sources> path={`/teach/items/${props.item.id}`}>
        {(sources) => <Editor {...props} sources={sources} />}
      </Loaded>
    </>
  );
}
