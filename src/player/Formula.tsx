import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Typeset } from '../paper/paper.ts';

type Render = (tex: string, into: HTMLElement) => void;
let render: Render | undefined;

/** Fetches KaTeX, which no page needs before someone works on it. */
async function loadTypesetter(): Promise<void> {
  const [{ default: katex }, { KATEX_OPTIONS }] = await Promise.all([import('katex'), import('../site/math.ts')]);
  render = (tex, into) =>
    katex.render(`\\displaystyle ${tex}`, into, { ...KATEX_OPTIONS, strict: 'ignore', throwOnError: false });
}

/** A formula made in the browser. It shows as plain text until KaTeX has loaded, or if it never does. */
export function Formula({ tex, text }: Typeset): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  const [isReady, setReady] = useState(false);
  useEffect(() => {
    loadTypesetter().then(
      () => setReady(true),
      () => setReady(false),
    );
  }, []);
  useLayoutEffect(() => {
    const target = element.current;
    if (!target || !render) return;
    render(tex, target);
    // What scrolls must be reachable by keyboard.
    if (target.scrollWidth > target.clientWidth + 2) target.tabIndex = 0;
    else target.removeAttribute('tabindex');
  }, [tex, isReady, render]);
  return render ? (
    <span key="set" class="typeset" ref={element} />
  ) : (
    <span key="plain" class="typeset">
      {text}
    </span>
  );
}
