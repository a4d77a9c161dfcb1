import type { JSX } from 'preact';
import type { AssignmentDetail } from '../../api/assignments/assignments.ts';
import { ASSIGNMENTS, GRADEBOOK, TEACH } from '../../../i18n/teach.ts';
import { useAction } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import type { Link } from '../../shared/Heading.tsx';
import { Loaded } from '../../shared/Loaded.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { go, to } from '../../shared/route.ts';
import { Schedule } from '../../shared/Schedule.tsx';
import { href } from '../../../site/links.ts';
import { FormButton } from '../Dialog.tsx';
import { Marks } from '../gradebook/Marks.tsx';
import { Mistakes } from '../gradebook/Mistakes.tsx';
import { Regrade } from '../gradebook/Regrade.tsx';
import { ScriptPage } from '../gradebook/ScriptPage.tsx';
import { Tabs } from '../Tabs.tsx';
import { AssignmentEditor } from './AssignmentEditor.tsx';

function Contents({ assignment: { id, classId, title, items } }: { assignment: AssignmentDetail }): JSX.Element {
  const { word, call } = usePortal();
  const remove = (): Promise<void> => call('DELETE', `/teach/assignments/${id}`).then(() => go('classes', classId));
  return (
    <div class="stack">
      <p class="measure">{word(ASSIGNMENTS.keepsVersion)}</p>
      {items.map((item, index) => (
        <div key={item.id} class="card spread">
          <div>
            <h3>
              {index + 1}. {item.title}
            </h3>
            <p class="facts">
              <span>{word(ASSIGNMENTS.pointCount, { count: item.points })}</span>
              <span>{word(ASSIGNMENTS.version, { version: item.version })}</span>
            </p>
          </div>
          <a class="button small" href={to('assignments', id, 'regrade', item.id)}>
            {word(GRADEBOOK.regrade)}
          </a>
        </div>
      ))}
      <div class="button-row">
        <FormButton label={word(ASSIGNMENTS.delete)} look="danger" submit={TEACH.deleteForGood} onSubmit={remove}>
          <p>{word(ASSIGNMENTS.deleteWarning, { title })}</p>
        </FormButton>
      </div>
    </div>
  );
}

const VIEWS = { marks: Marks, mistakes: Mistakes, contents: Contents };

function Overview({
  assignment,
  view,
  trail,
  reload,
}: {
  assignment: AssignmentDetail;
  view?: string;
  trail: Link[];
  reload: Reload;
}): JSX.Element {
  const { lang, word, call } = usePortal();
  const { failure, run } = useAction();
  const { id, title, items, releasedAt } = assignment;
  const path = `/teach/assignments/${id}`;
  const names = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
  const tab = names.find((name) => name === view) ?? 'marks';
  const View = VIEWS[tab];
  const release = releasedAt === null ? 'release' : 'withdraw';
  const preview = (): Promise<void> =>
    call('POST', `${path}/preview`).then(() => location.assign(href(lang, 'class') + to('items', items[0]!.id)));
  return (
    <>
      <Heading
        title={title}
        trail={trail}
        facts={
          <>
            <Schedule {...assignment} />
            {releasedAt !== null && <span class="badge good">{word(ASSIGNMENTS.released)}</span>}
          </>
        }
      >
        <button type="button" class="button" onClick={() => run(preview)}>
          {word(ASSIGNMENTS.preview)}
        </button>
        <a class="button" href={to('assignments', id, 'edit')}>
          {word(TEACH.edit)}
        </a>
        <FormButton
          label={word(ASSIGNMENTS[release])}
          submit={ASSIGNMENTS[release]}
          onSubmit={() => call('PUT', `${path}/release`, { released: releasedAt === null }).then(reload)}
        >
          <p>{word(ASSIGNMENTS[`${release}Text`])}</p>
        </FormButton>
      </Heading>
      {failure}
      <Tabs
        label={title}
        tabs={names.map((name) => [word(GRADEBOOK[name]), to('assignments', id, name)])}
        current={to('assignments', id, tab)}
      />
      <View assignment={assignment} />
    </>
  );
}

/** An assignment, and the views under it. */
export function AssignmentPage({ id, route: [view, itemId, studentId] }: { id: string; route: string[] }): JSX.Element {
  const { word } = usePortal();
  return (
    <Loaded<AssignmentDetail> path={`/teach/assignments/${id}`}>
      {(assignment, reload) => {
        const trail: Link[] = [
          [word(TEACH.classes), to('classes')],
          [assignment.className, to('classes', assignment.classId)],
        ];
        const deeper: Link[] = [...trail, [assignment.title, to('assignments', id)]];
        const item = assignment.items.find((candidate) => candidate.id === itemId);
        if (view === 'edit')
          return <AssignmentEditor {...assignment} given={assignment} trail={deeper} onSaved={reload} />;
        if (view === 'regrade' && item) return <Regrade item={item} trail={deeper} onDone={reload} />;
        if (view === 'script' && item && studentId)
          return <ScriptPage {...{ assignment, item, studentId }} trail={deeper} />;
        return <Overview {...{ assignment, view, trail, reload }} />;
      }}
    </Loaded>
  );
}
