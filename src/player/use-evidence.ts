import { useEffect, useState } from 'preact/hooks';
import type { Evidence } from './Evidence.tsx';

let loaded: typeof Evidence | undefined;

/** The charts of feedback, fetched once a question has an answer under way. Marks and diagnoses do not wait for them. */
export function useEvidence(isWanted: boolean): typeof Evidence | undefined {
  const [, setLoaded] = useState(false);
  useEffect(() => {
    if (!isWanted || loaded) return;
    import('./Evidence.tsx').then(
      (module) => {
        loaded = module.Evidence;
        setLoaded(true);
      },
      () => setLoaded(false),
    );
  }, [isWanted]);
  return loaded;
}
