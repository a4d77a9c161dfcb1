import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignmentDetail } from '../../api/assignments/assignments.ts';
import type { ExerciseSummary } from '../../api/exercises/exercises.ts';
import type { Message } from '../../../i18n/language.ts';
import { ASSIGNMENTS, FEEDBACK_RULES, SOLUTION_RULES, TEACH } from '../../../i18n/teach.ts';
import { EXTRA_TIME } from '../../../i18n/teach-exam.ts';
import { Field, Form } from '../../shared/Form.tsx';
import type { Fields } from '../../shared/Form.tsx';
import { Heading } from '../../shared/Heading.tsx';
import type { Link } from '../../shared/Heading.tsx';
import type { Reload } from '../../shared/Loaded.tsx';
import { usePortal } from '../../shared/portal.ts';
import { go } from '../../shared/route.ts';
import { typedNumber } from '../typed-number.ts';
import { ExercisePicker } from './ExercisePicker.tsx';

interface Chosen {
  id?: string;
  origin: string;
  title: string;
  /** The points, as the teacher typed them. */
  points: string;
}

interface Props {
  classId: string;
  timeZone: string;
  trail: Link[];
  /** The assignment to change; without one, a new one is made. */
  given?: AssignmentDetail;
  onSaved?: Reload;
}

const DEFAULTS = {
  title: '',
  opens: null,
  due: null,
  attempts: 3,
  scale: 20,
  feedback: 'verdict',
  solutions: 'after-due',
};

function Choices({
  label,
  name,
  rules,
  value,
}: {
  label: Message;
  name: string;
  rules: Record<string, Message>;
  value: string;
}): JSX.Element {
  const { word } = usePortal();
  return (
    <fieldset class="answer-options choices">
      <legend>{word(label)}</legend>
      {Object.entries(rules).map(([rule, text]) => (
        <label class="answer-option">
          <input type="radio" name={name} value={rule} defaultChecked={rule === value} />
          {word(text)}
        </label>
      ))}
    </fieldset>
  );
}

function ChosenList({ items, onChange }: { items: Chosen[]; onChange(items: Chosen[]): void }): JSX.Element {
  const { word } = usePortal();
  if (items.length === 0) return <p class="hint">{word(ASSIGNMENTS.nothingChosen)}</p>;
  return (
    <ol class="chosen">
      {items.map((item, index) => (
        <li key={item.id ?? item.origin}>
          <span>{item.title}</span>
          <input
            class="field"
            inputMode="decimal"
            required
            aria-label={word(ASSIGNMENTS.pointsFor, { title: item.title })}
            value={item.points}
            onInput={({ currentTarget }) => onChange(items.with(index, { ...item, points: currentTarget.value }))}
          />
          <span class="hint">{word(ASSIGNMENTS.pts)}</span>
          <button
            type="button"
            class="button small quiet"
            aria-label={word(ASSIGNMENTS.moveUp, { title: item.title })}
            disabled={index === 0}
            onClick={() => onChange(items.toSpliced(index - 1, 2, item, items[index - 1]!))}
          >
            ↑
          </button>
          <button
            type="button"
            class="button small quiet"
            aria-label={word(ASSIGNMENTS.remove, { title: item.title })}
            onClick={() => onChange(items.toSpliced(index, 1))}
          >
            ✕
          </button>
        </li>
      ))}
    </ol>
  );
}

/** The form of an assignment: its exercises on one side, its rules on the other. */
export function AssignmentEditor({ classId, timeZone, trail, given, onSaved }: Props): JSX.Element {
  const { word, number, call } = usePortal();
  const kept = given?.items.map((item): Chosen => ({ ...item, points: number(item.points) })) ?? [];
  const [items, setItems] = useState(kept);
  const { title, opens, due, attempts, scale, feedback, solutions } = given ?? DEFAULTS;

  function toggle({ origin, title: name, points }: ExerciseSummary): void {
    const others = items.filter((item) => item.origin !== origin);
    // An exercise that is unticked and ticked again keeps its item, and so its version and its answers.
    const added = kept.find((item) => item.origin === origin) ?? { origin, title: name, points: number(points) };
    setItems(others.length < items.length ? others : [...items, added]);
  }
  async function save(fields: Fields): Promise<void> {
    const form = {
      ...fields,
      opens: fields.opens || null,
      due: fields.due || null,
      attempts: typedNumber(fields.attempts),
      scale: typedNumber(fields.scale),
      items: items.map(({ id, origin, points }) => ({ id, origin, points: typedNumber(points) })),
    };
    const { id } = await (given
      ? call<{ id: string }>('PUT', `/teach/assignments/${given.id}`, form)
      : call<{ id: string }>('POST', `/teach/classes/${classId}/assignments`, form));
    await onSaved?.();
    go('assignments', id);
  }

  return (
    <>
      <Heading title={word(given ? ASSIGNMENTS.edit : ASSIGNMENTS.newAssignment)} trail={trail} />
      <div class="card-pair">
        <section class="card stack">
          <h3>{word(ASSIGNMENTS.choose)}</h3>
          <ExercisePicker chosen={items.map(({ origin }) => origin)} onToggle={toggle} />
        </section>
        <section class="card stack">
          <h3>{word(ASSIGNMENTS.rules)}</h3>
          <Form
            submit={given ? TEACH.save : ASSIGNMENTS.create}
            onSubmit={save}
            onCancel={() => location.assign(trail.at(-1)![1])}
          >
            <Field label={ASSIGNMENTS.title} name="title" defaultValue={title} />
            <ChosenList items={items} onChange={setItems} />
            <div class="field-grid compact">
              <Field
                label={ASSIGNMENTS.opens}
                hint={word(ASSIGNMENTS.opensHint)}
                name="opens"
                type="datetime-local"
                defaultValue={opens ?? ''}
                required={false}
              />
              <Field
                label={ASSIGNMENTS.due}
                hint={word(ASSIGNMENTS.dueHint, { timeZone })}
                name="due"
                type="datetime-local"
                defaultValue={due ?? ''}
                required={false}
              />
              <Field
                label={ASSIGNMENTS.attempts}
                hint={word(ASSIGNMENTS.attemptsHint)}
                name="attempts"
                inputMode="numeric"
                defaultValue={String(attempts ?? '')}
                required={false}
              />
              <Field label={ASSIGNMENTS.scale} name="scale" inputMode="decimal" defaultValue={number(scale)} />
            </div>
            {given && given.keyShownAt !== null && <p class="status partial">{word(EXTRA_TIME.reopening)}</p>}
            <Choices label={ASSIGNMENTS.feedback} name="feedback" rules={FEEDBACK_RULES} value={feedback} />
            <Choices label={ASSIGNMENTS.solutions} name="solutions" rules={SOLUTION_RULES} value={solutions} />
          </Form>
        </section>
      </div>
    </>
  );
}
