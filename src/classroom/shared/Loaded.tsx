import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CLASSROOM } from '../../i18n/classroom.ts';
import { usePortal } from './portal.ts';

export type Reload = () => Promise<void>;

interface Props<T> {
  path: string;
  /** A window event at which to load again. */
  on?: string;
  children: (data: T, reload: Reload) => ComponentChildren;
}

/** Shows what a route gives, once it has come. During a reload, and if that fails, the last data stays on show. */
export const Loaded = <T,>(props: Props<T>): JSX.Element => <Loader key={props.path} {...props} />;

function Loader<T>({ path, on, children }: Props<T>): JSX.Element {
  const { call, word } = usePortal();
  const [{ data, error }, setState] = useState<{ data?: T; error?: string }>({});
  const reload: Reload = () =>
    call<T>('GET', path).then(
      (fresh) => setState({ data: fresh }),
      ({ message }: Error) => setState((state) => ({ ...state, error: message })),
    );
  useEffect(() => {
    void reload();
    if (!on) return undefined;
    addEventListener(on, reload);
    return () => removeEventListener(on, reload);
  }, []);

  return (
    <>
      {error && (
        <p class="status bad" role="alert">
          {error}{' '}
          <button type="button" class="button small" onClick={reload}>
            {word(CLASSROOM.retry)}
          </button>
        </p>
      )}
      {data !== undefined ? children(data, reload) : !error && <p class="hint loading">{word(CLASSROOM.loading)}</p>}
    </>
  );
}
