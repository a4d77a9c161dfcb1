/** The design in the browser's storage. What cannot be read is never overwritten: it is left, or set aside. */
import { browserStorage } from '../../ui/storage.ts';
import { LANGUAGES } from '../../i18n/language.ts';
import type { Design } from './design.ts';
import { blankDesign, exampleDesign } from './example.ts';
import { restored, storedText } from './stored-design.ts';

export const SAVE_KEY = 'maillon.workbench';
const PREVIOUS_KEY = `${SAVE_KEY}.previous`;
const DAMAGED_KEY = `${SAVE_KEY}.damaged`;

export type SaveTrouble = 'unsaved' | 'save-newer' | 'save-damaged';

export interface Autosave {
  load(): Design | SaveTrouble | undefined;
  /** Saves a design, and returns whether that worked. With `replaces`, the saved design is first set aside. */
  save(design: Design, replaces: boolean): boolean;
  /** The design last set aside. */
  previous(): Design | undefined;
}

/** Whether a design is the blank one or the example. Only one design can be set aside, so these never are. */
const isUntouched = (text: string): boolean =>
  [blankDesign(), ...LANGUAGES.map(exampleDesign)].some((design) => storedText(design) === text);

/** The autosave on a storage, which may be blocked or full. */
export function autosave(storage: () => Storage = browserStorage): Autosave {
  let isProtected = false;
  const guarded = <T>(work: () => T, otherwise: T): T => {
    try {
      return work();
    } catch {
      return otherwise;
    }
  };
  return {
    load: () =>
      guarded<ReturnType<Autosave['load']>>(() => {
        const text = storage().getItem(SAVE_KEY);
        const found = text === null ? undefined : restored(text);
        isProtected = typeof found === 'string';
        if (found === 'newer') return 'save-newer';
        if (found !== 'damaged') return found;
        storage().setItem(DAMAGED_KEY, text!);
        storage().removeItem(SAVE_KEY);
        isProtected = false;
        return 'save-damaged';
      }, 'unsaved'),
    save: (design, replaces) =>
      !isProtected &&
      guarded(() => {
        const [old, text] = [replaces && storage().getItem(SAVE_KEY), storedText(design)];
        if (old && old !== text && !isUntouched(old)) storage().setItem(PREVIOUS_KEY, old);
        storage().setItem(SAVE_KEY, text);
        return true;
      }, false),
    previous: () =>
      guarded(() => {
        const found = restored(storage().getItem(PREVIOUS_KEY) ?? '');
        return typeof found === 'string' ? undefined : found;
      }, undefined),
  };
}
