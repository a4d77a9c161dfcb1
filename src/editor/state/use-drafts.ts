import { useEffect, useMemo, useState } from 'preact/hooks';
import { historyOf, recorded, redone, undone } from '../../ui/undo.ts';
import type { History } from '../../ui/undo.ts';
import { edited } from '../source/source.ts';
import type { Change } from '../source/source.ts';
import { DRAFTS_KEY, draftStore, NO_DRAFTS, started } from './drafts.ts';
import type { Drafts, StorageTrouble } from './drafts.ts';
import { retyped } from './typing.ts';

export interface DraftActions {
  /** Takes the text of the YAML view. */
  type(text: string): void;
  /** Changes with the same `key` in a row are undone together. */
  edit(change: Change, key?: string): void;
  /** Shows another draft, and sets this one aside. */
  start(text: string): void;
  /** Deletes a draft that was set aside. */
  discard(text: string): void;
  undo(): void;
  redo(): void;
}

export interface DraftState {
  drafts: Drafts;
  history: History<string>;
  /** Changes when another draft is on show. */
  epoch: number;
  isLoaded: boolean;
  trouble?: StorageTrouble;
}

/** The draft of the page, with its history and its autosave. Tabs share it. */
export function useDrafts(): [DraftState, DraftActions] {
  const [state, setState] = useState<DraftState>({
    drafts: NO_DRAFTS,
    history: historyOf(''),
    epoch: 0,
    isLoaded: false,
  });

  const [actions, listen] = useMemo(() => {
    const store = draftStore();
    let latest = state;
    const show = (next: Partial<DraftState>): void => setState((latest = { ...latest, ...next }));
    const keep = (drafts: Drafts, next?: Partial<DraftState>): void =>
      show({ ...next, drafts, trouble: store.save(drafts) });
    const step = (history: History<string>): void => {
      if (history !== latest.history)
        keep({ ...latest.drafts, text: history.present, isUntouched: false }, { history });
    };
    const load = (): void => {
      const { drafts = latest.drafts, trouble } = store.load();
      const text = drafts.text ?? '';
      // What another tab wrote can be undone here, so that work which could not be saved is not lost.
      const history = latest.drafts.text === undefined ? historyOf(text) : recorded(latest.history, text, DRAFTS_KEY);
      show({ drafts, trouble, history, isLoaded: true });
    };
    const listen = (): (() => void) => {
      const listening = new AbortController();
      const isAtRisk = (): boolean => latest.trouble !== undefined && !latest.drafts.isUntouched;
      load();
      addEventListener('storage', ({ key, newValue }) => key === DRAFTS_KEY && newValue && load(), listening);
      addEventListener('beforeunload', (event) => isAtRisk() && event.preventDefault(), listening);
      return () => listening.abort();
    };
    const actions: DraftActions = {
      type: (text) => step(retyped(latest.history, text)),
      edit: (change, key) => step(recorded(latest.history, edited(latest.history.present, change), key)),
      start: (text) =>
        keep(started(latest.drafts, text, new Date()), { history: historyOf(text), epoch: latest.epoch + 1 }),
      discard: (text) =>
        keep({ ...latest.drafts, earlier: latest.drafts.earlier.filter((draft) => draft.text !== text) }),
      undo: () => step(undone(latest.history)),
      redo: () => step(redone(latest.history)),
    };
    return [actions, listen];
  }, []);
  useEffect(listen, []);
  return [state, actions];
}
