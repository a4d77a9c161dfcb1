import type { JSX } from 'preact';
import type { EarlierScript } from '../../api/gradebook/script.ts';
import { SCRIPT } from '../../../i18n/teach.ts';
import { EARLIER } from '../../../i18n/teach-exam.ts';
import { usePortal } from '../../shared/portal.ts';
import { FormButton } from '../Dialog.tsx';
import { History } from './History.tsx';

interface Props {
  work: EarlierScript;
  points: number;
  timeZone: string;
  /** Whether the student could still answer on the variant that is brought back. */
  isOpen: boolean;
  restore(): Promise<void>;
}

/** What a student did before being given other numbers, and the way back to it. */
export function EarlierVariant({ work, points, timeZone, isOpen, restore }: Props): JSX.Element {
  const { word, time, outOf } = usePortal();
  const earned = work.override ?? work.computed;
  return (
    <section class="card stack earlier-variant">
      <div class="spread">
        <div>
          <h3>{word(EARLIER.title)}</h3>
          <p class="facts">
            {earned !== undefined && <strong>{outOf(earned, points)}</strong>}
            <span>{word(EARLIER.since, { time: time(work.setAsideAt, timeZone) })}</span>
          </p>
          {work.comment && <p class="as-typed">{work.comment}</p>}
        </div>
        <FormButton label={word(EARLIER.restore)} submit={EARLIER.restore} onSubmit={restore}>
          <p>{word(EARLIER.restoreText)}</p>
          {isOpen && <p class="status partial">{word(EARLIER.stillOpen)}</p>}
        </FormButton>
      </div>
      <History work={work} timeZone={timeZone} />
      <p class="hint as-typed">{word(SCRIPT.seed, { seed: work.seed })}</p>
    </section>
  );
}
