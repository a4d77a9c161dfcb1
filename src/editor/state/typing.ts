import { recorded } from '../../ui/undo.ts';
import type { History } from '../../ui/undo.ts';

/** Whether two texts differ by one character added, removed or replaced. */
function isKeystroke(before: string, after: string): boolean {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const [removed, added] = [before.length >= after.length, after.length >= before.length];
  return before.slice(same + Number(removed)) === after.slice(same + Number(added));
}

/**
 * The history after a change in the YAML. Keystrokes in a row are undone together. Anything larger is a step of its
 * own, or undoing a paste over the whole text would also take away all that was typed before it.
 */
export const retyped = (history: History<string>, text: string): History<string> =>
  recorded(history, text, isKeystroke(history.present, text) ? 'yaml' : undefined);
