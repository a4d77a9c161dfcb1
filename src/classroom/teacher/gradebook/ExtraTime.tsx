import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignmentDetail } from '../../api/assignments/assignments.ts';
import type { ExtraTimeResult } from '../../api/assignments/give-extra-time.ts';
import type { GradebookRow } from '../../api/gradebook/gradebook.ts';
import { TEACH } from '../../../i18n/teach.ts';
import { EXTRA_TIME } from '../../../i18n/teach-exam.ts';
import { Field } from '../../shared/Form.tsx';
import type { Fields } from '../../shared/Form.tsx';
import { fullName, usePortal } from '../../shared/portal.ts';
import { FormButton } from '../Dialog.tsx';
import { typedNumber } from '../typed-number.ts';

interface Props {
  assignment: AssignmentDetail;
  row: GradebookRow;
}

const UNITS = ['days', 'hours', 'minutes'] as const;

function lengthOf({ extra }: GradebookRow): Record<(typeof UNITS)[number], number> {
  const { days, minutes } = extra && 'days' in extra ? extra : { days: 0, minutes: 0 };
  return { days, hours: Math.floor(minutes / 60), minutes: minutes % 60 };
}

const untilOf = ({ extra }: GradebookRow): string | undefined => (extra && 'until' in extra ? extra.until : undefined);
const deadlineOf = ({ assignment, row }: Props): number => assignment.dueAt! + row.extraMinutes * 60_000;

/** An instant as a date and time field takes it. The Swedish format is that of ISO 8601, with a space for the T. */
const fieldTime = (instant: number, timeZone: string): string =>
  new Date(instant).toLocaleString('sv-SE', { timeZone }).slice(0, 16).replace(' ', 'T');

function ExtraTimeFields({ assignment, row }: Props): JSX.Element {
  const { word, time } = usePortal();
  const { dueAt, timeZone, releasedAt } = assignment;
  const [way, setWay] = useState<'byLength' | 'byDate'>(untilOf(row) ? 'byDate' : 'byLength');
  return (
    <>
      <p>
        {word(EXTRA_TIME.text, { time: time(dueAt!, timeZone) })}{' '}
        {row.extraMinutes > 0 && (
          <strong>{word(EXTRA_TIME.present, { time: time(deadlineOf({ assignment, row }), timeZone) })}</strong>
        )}
      </p>
      <div class="field-grid compact" role="radiogroup" aria-label={word(EXTRA_TIME.how)}>
        {(['byLength', 'byDate'] as const).map((option) => (
          <label class="answer-option">
            <input type="radio" name="way" checked={way === option} onChange={() => setWay(option)} />
            {word(EXTRA_TIME[option])}
          </label>
        ))}
      </div>
      {way === 'byDate' ? (
        <Field
          label={EXTRA_TIME.until}
          hint={word(EXTRA_TIME.untilHint, { timeZone })}
          name="until"
          type="datetime-local"
          defaultValue={untilOf(row) ?? fieldTime(deadlineOf({ assignment, row }), timeZone)}
        />
      ) : (
        <div class="labelled">
          <div class="field-grid units">
            {UNITS.map((unit) => (
              <Field
                label={EXTRA_TIME[unit]}
                name={unit}
                inputMode="numeric"
                defaultValue={String(lengthOf(row)[unit])}
                required={false}
              />
            ))}
          </div>
          <p class="hint">{word(EXTRA_TIME.lengthHint)}</p>
        </div>
      )}
      {releasedAt !== null && <p class="status partial">{word(EXTRA_TIME.isReleased)}</p>}
      {releasedAt === null && row.couldReadKey && (
        <div class="labelled key-warning">
          <p class="status partial">{word(EXTRA_TIME.couldReadKey)}</p>
          <label class="answer-option">
            <input type="checkbox" name="newVariant" />
            {word(EXTRA_TIME.newVariant)}
          </label>
          <p class="hint">{word(EXTRA_TIME.newVariantHint)}</p>
        </div>
      )}
    </>
  );
}

/** A student's extra time, and the dialog that changes it. `onSaved` is given what the teacher should then be told. */
export function ExtraTime({
  assignment,
  row,
  onSaved,
}: Props & { onSaved(notice?: string): Promise<void> }): JSX.Element {
  const { lang, word, call, time } = usePortal();
  const { id, items, timeZone } = assignment;
  const name = fullName(row);

  function noticeOf({ dueAt, isOver, redrawn }: ExtraTimeResult): string | undefined {
    if (isOver && dueAt !== assignment.dueAt)
      return word(EXTRA_TIME.staysClosed, { name, time: time(dueAt!, timeZone) });
    if (redrawn.length === 0) return undefined;
    const same = items.filter((item) => !redrawn.includes(item.id)).map(({ title }) => title);
    const exception = same.length > 0 ? word(EXTRA_TIME.unchanged, { count: same.length, list: same.join(', ') }) : '';
    return `${word(EXTRA_TIME.redrawn, { name })} ${exception}`.trim();
  }
  async function save(fields: Fields): Promise<void> {
    const [days, hours, minutes] = UNITS.map((unit) => Number(typedNumber(fields[unit]))) as [number, number, number];
    // A fraction of a day is converted to minutes.
    const length = { days: Math.trunc(days), minutes: Math.round(((days % 1) * 24 + hours) * 60 + minutes) };
    const form = { ...(fields.until ? { until: fields.until } : length), newVariant: 'newVariant' in fields };
    await onSaved(noticeOf(await call('PUT', `/teach/assignments/${id}/students/${row.id}/extra-time`, form)));
  }

  const length = lengthOf(row);
  const parts = UNITS.filter((unit) => length[unit] > 0).map((unit) =>
    word(EXTRA_TIME[`${unit}Short`], { count: length[unit] }),
  );
  const shortDate = { timeZone, day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' } as const;
  const given = untilOf(row)
    ? new Date(deadlineOf({ assignment, row })).toLocaleString(lang === 'en' ? 'en-GB' : lang, shortDate)
    : `+${parts.join(' ')}`;
  return (
    <FormButton
      label={row.extraMinutes > 0 ? given : word(TEACH.add)}
      title={word(EXTRA_TIME.title, { name })}
      look="small quiet"
      submit={TEACH.save}
      onSubmit={save}
    >
      <ExtraTimeFields {...{ assignment, row }} />
    </FormButton>
  );
}
