/** Undo and redo. */

export interface History<T> {
  past: T[];
  present: T;
  future: T[];
  /** What the last change was made in, such as a cell. */
  key?: string;
}

const MAX_STEPS = 200;

export const historyOf = <T>(present: T): History<T> => ({ past: [], present, future: [] });

/**
 * The history after a change. A change with the same key as the last one joins its step, so that a word is not undone
 * letter by letter.
 */
export function recorded<T>(history: History<T>, present: T, key?: string): History<T> {
  if (present === history.present) return history;
  const joins = key !== undefined && key === history.key;
  return {
    past: joins ? history.past : [...history.past, history.present].slice(-MAX_STEPS),
    present,
    future: [],
    key,
  };
}

export function undone<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  return past.length === 0 ? history : { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
}

export function redone<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  return future.length === 0 ? history : { past: [...past, present], present: future[0]!, future: future.slice(1) };
}

/** The step that a key asks for: Ctrl+Z undoes, Ctrl+Y and Ctrl+Shift+Z redo, and so with a Mac's command key. */
export function stepOfKey({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  // The event that autofill sends has no key.
  const letter = key?.toLowerCase();
  if (!(ctrlKey || metaKey) || altKey || (letter !== 'z' && letter !== 'y')) return undefined;
  return letter === 'y' || shiftKey ? 'redo' : 'undo';
}
