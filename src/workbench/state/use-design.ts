import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import type { DesignNotice } from '../../i18n/workbench.ts';
import { autosave, SAVE_KEY } from './autosave.ts';
import type { Design, Edit } from './design.ts';
import { evaluate } from './evaluate.ts';
import type { Evaluation } from './evaluate.ts';
import { exampleDesign } from './example.ts';
import { historyOf, recorded, redone, undone } from '../../ui/undo.ts';
import type { History } from '../../ui/undo.ts';
import { restoredFromFragment } from './stored-design.ts';

export interface DesignActions {
  edit: Edit;
  /** Puts another design in the place of this one, which can be brought back even after a reload. */
  replace: (design: Design) => void;
  undo: () => void;
  redo: () => void;
  /** The design as of the last change, which a row that has not been drawn again may not have seen. */
  current: () => Design;
  previous: () => Design | undefined;
}

export interface DesignState {
  history: History<Design>;
  evaluation: Evaluation;
  notice?: DesignNotice;
  /** The actions on the design. This object stays the same for the life of the page. */
  actions: DesignActions;
}

/** The design of the page, with its history, its autosave, and the link that it was opened from. */
export function useDesign(lang: Language): DesignState {
  const [history, setHistory] = useState(() => historyOf(exampleDesign(lang)));
  const [notice, setNotice] = useState<DesignNotice>();

  const { actions, start } = useMemo(() => {
    const store = autosave();
    let latest = history;
    // A design from a link is not saved until it is changed: looking at it must not cost the reader their own.
    let isBorrowed = false;
    const show = (next: History<Design>): void => setHistory((latest = next));
    const commit = (next: History<Design>, replaces = false): void => {
      if (next === latest) return;
      show(next);
      const isSaved = store.save(next.present, replaces || isBorrowed);
      setNotice((last) => (isSaved ? undefined : last === 'save-newer' ? last : 'unsaved'));
      if (isBorrowed) window.history.replaceState(null, '', location.pathname + location.search);
      isBorrowed = false;
    };
    const openLink = (): void => {
      const found = restoredFromFragment(location.hash);
      if (typeof found === 'string') setNotice(`link-${found}`);
      if (typeof found !== 'object') return;
      isBorrowed = true;
      show(recorded(latest, found));
      setNotice('link-opened');
    };
    const followOtherTab = ({ key }: StorageEvent): void => {
      const found = key === SAVE_KEY && !isBorrowed && store.load();
      if (typeof found === 'object') show(recorded(latest, found, SAVE_KEY));
    };
    const start = (): (() => void) => {
      const saved = store.load();
      if (typeof saved === 'object') show(historyOf(saved));
      else setNotice(saved);
      openLink();
      const listening = new AbortController();
      addEventListener('hashchange', openLink, listening);
      addEventListener('storage', followOtherTab, listening);
      return () => listening.abort();
    };
    const actions: DesignActions = {
      edit: (change, key) => commit(recorded(latest, change(latest.present), key)),
      replace: (design) => commit(recorded(latest, design), true),
      undo: () => commit(undone(latest)),
      redo: () => commit(redone(latest)),
      current: () => latest.present,
      previous: store.previous,
    };
    return { actions, start };
  }, []);
  useEffect(start, []);

  const last = useRef<{ design: Design; evaluation: Evaluation }>();
  const design = history.present;
  if (last.current?.design !== design) last.current = { design, evaluation: evaluate(design, last.current) };
  return { history, evaluation: last.current.evaluation, notice, actions };
}
