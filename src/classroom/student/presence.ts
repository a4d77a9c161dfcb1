/** Tells the server that the student is still there, and clears the screen once the session has lapsed. */
import { useEffect } from 'preact/hooks';
import type { Session } from '../api/http/account-routes.ts';
import { SIGNED_OUT } from '../shared/api.ts';
import { usePortal } from '../shared/portal.ts';

const MINUTE = 60_000;
const REPORT_EVERY = 4 * MINUTE;
/** On an open paper, a student who touches nothing is taken to be working by hand, for up to this long. */
const THINKING = 60 * MINUTE;
const SIGNS_OF_LIFE = ['keydown', 'pointerdown', 'pointermove', 'wheel'];

/** The window event that follows each report of a student who is still there. */
export const STILL_THERE = 'maillon:still-there';

let isPaperOpen = false;

/** Tells the idle timer whether a paper that can still be answered is on screen. */
export function useThinkingTime(isOpen: boolean): void {
  useEffect(() => {
    isPaperOpen = isOpen;
    return () => void (isPaperOpen = false);
  }, [isOpen]);
}

/** Keeps the session alive while the student is active. Call it while a student is signed in. */
export function usePresence(studentId: string): void {
  const { call } = usePortal();
  useEffect(() => {
    let touchedAt = Date.now();
    const touch = (): void => void (touchedAt = Date.now());
    async function report(): Promise<void> {
      if (Date.now() - touchedAt <= (isPaperOpen ? THINKING : REPORT_EVERY)) {
        await call('POST', `/class/presence?student=${studentId}`);
        return void dispatchEvent(new Event(STILL_THERE));
      }
      // Another tab may be in use, so it is for the server to say when the session ends.
      if ((await call<Session>('GET', '/session')).student?.id !== studentId) dispatchEvent(new Event(SIGNED_OUT));
    }
    // Without a network the page stays as it is, and asks again next time.
    const timer = setInterval(() => report().catch(() => {}), REPORT_EVERY);
    for (const sign of SIGNS_OF_LIFE) addEventListener(sign, touch, { passive: true });
    return () => {
      clearInterval(timer);
      for (const sign of SIGNS_OF_LIFE) removeEventListener(sign, touch);
    };
  }, []);
}
