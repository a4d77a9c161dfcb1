/** The SCORM 1.2 run-time interface, reduced to calls that say whether they worked and never throw. */

/** What a learning platform puts on a window as `API`. */
export interface ScormApi {
  LMSInitialize(empty: ''): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
  LMSCommit(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
}

export interface Lms {
  get(element: string): string;
  set(element: string, value: string): boolean;
  commit(): boolean;
  finish(): boolean;
}

function tried<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function framesUp(start: Window | null | undefined): Window[] {
  return start ? [start, ...(start.parent === start ? [] : framesUp(start.parent))] : [];
}

/** The API of this window, of a frame above it, or of the window that opened it. Other origins are passed over. */
export function findApi(start: Window): ScormApi | undefined {
  const own = framesUp(start);
  return [...own, ...own.flatMap((frame) => framesUp(tried(() => frame.opener as Window | null)))]
    .map((frame) => tried(() => (frame as Window & { API?: ScormApi }).API))
    .find((api) => api?.LMSInitialize !== undefined);
}

/** Opens a session; undefined if the platform refuses. */
export function connect(api: ScormApi): Lms | undefined {
  // The standard asks for the text "true", but some platforms answer with a boolean.
  const works = (call: () => unknown): boolean => String(tried(call)) === 'true';
  if (!works(() => api.LMSInitialize(''))) return undefined;
  return {
    get: (element) => String(tried(() => api.LMSGetValue(element)) ?? ''),
    set: (element, value) => works(() => api.LMSSetValue(element, value)),
    commit: () => works(() => api.LMSCommit('')),
    finish: () => works(() => api.LMSFinish('')),
  };
}

/** A duration as SCORM writes it: `0001:02:03`. */
export function timespan(milliseconds: number): string {
  const seconds = Math.min(Math.max(0, Math.round(milliseconds / 1000)), 9999 * 3600);
  const padded = (value: number, width: number): string => String(Math.floor(value)).padStart(width, '0');
  return `${padded(seconds / 3600, 4)}:${padded((seconds / 60) % 60, 2)}:${padded(seconds % 60, 2)}`;
}
