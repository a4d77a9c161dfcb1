/** Keeps an exercise's page in step with its deadline. This only informs the student: the server decides. */
import { useEffect, useState } from 'preact/hooks';
import type { Sheet } from '../api/work/student-item.ts';
import type { Reload } from '../shared/Loaded.tsx';
import { usePortal } from '../shared/portal.ts';
import { STILL_THERE } from './presence.ts';

/** The longest wait that a timer takes. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** How long before the deadline the student is reminded of it. */
const REMINDER = 5 * 60_000;
const OCCASIONS = [STILL_THERE, 'focus'];

const termsOf = ({ access, variant }: Sheet): string => JSON.stringify([access, variant]);

/**
 * Loads the sheet at `path` again at its deadline, by the server's clock, and when the teacher has changed its terms.
 * Gives whether the deadline is near.
 */
export function useDeadline(sheet: Sheet, path: string, reload: Reload): boolean {
  const { call } = usePortal();
  const { dueAt, phase } = sheet.access;
  const left = phase === 'open' && dueAt !== null ? dueAt - sheet.now : Infinity;
  const [remindedOf, remind] = useState<Sheet>();

  useEffect(() => {
    if (left > LONGEST_TIMER) return undefined;
    const timers = [setTimeout(reload, left + 1), setTimeout(() => remind(sheet), left - REMINDER)];
    return () => timers.forEach(clearTimeout);
  }, [sheet]);

  // The sheet on show is replaced only if its terms differ, so that a slow reply cannot hide a newer answer.
  useEffect(() => {
    const check = (): Promise<void> =>
      call<Sheet>('GET', path).then(
        (fresh) => (termsOf(fresh) === termsOf(sheet) ? undefined : reload()),
        () => undefined,
      );
    for (const occasion of OCCASIONS) addEventListener(occasion, check);
    return () => OCCASIONS.forEach((occasion) => removeEventListener(occasion, check));
  }, [sheet]);

  return left <= REMINDER || remindedOf === sheet;
}
