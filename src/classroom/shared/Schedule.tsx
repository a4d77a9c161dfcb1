import type { JSX } from 'preact';
import type { Phase } from '../api/assignments/access.ts';
import { CLASSROOM } from '../../i18n/classroom.ts';
import { usePortal } from './portal.ts';

interface Props {
  phase: Phase;
  opensAt: number;
  dueAt: number | null;
  attempts: number | null;
  timeZone: string;
}

const TONES: Record<Phase, string> = { upcoming: 'partial', open: 'good', closed: '' };

/** Where an assignment stands, its times and its attempts. */
export function Schedule({ phase, opensAt, dueAt, attempts, timeZone }: Props): JSX.Element {
  const { word, time } = usePortal();
  return (
    <>
      <span class={`badge ${TONES[phase]}`}>{word(CLASSROOM[phase])}</span>
      {phase === 'upcoming' && <span>{word(CLASSROOM.opensOn, { time: time(opensAt, timeZone) })}</span>}
      <span>
        {dueAt === null ? word(CLASSROOM.noDeadline) : word(CLASSROOM.dueOn, { time: time(dueAt, timeZone) })}
      </span>
      <span>{attempts === null ? word(CLASSROOM.anyAttempts) : word(CLASSROOM.attempts, { count: attempts })}</span>
    </>
  );
}
