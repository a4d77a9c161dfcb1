/** Views live after the #, as in `#/classes/ID`, so that each portal is one static page. */
import { useEffect, useState } from 'preact/hooks';

/** The address of a view. */
export const to = (...segments: string[]): string => `#/${segments.join('/')}`;

/** Opens a view. */
export function go(...segments: string[]): void {
  location.hash = to(...segments);
}

/** The segments of the view on show. The link to the other language follows it. */
export function useRoute(): string[] {
  const [route, setRoute] = useState<string[]>([]);
  useEffect(() => {
    function follow(): void {
      // Any other anchor, such as the skip link's, stays within the view.
      if (location.hash && !location.hash.startsWith('#/')) return;
      setRoute(
        location.hash
          .slice(2)
          .split('/')
          .filter((segment) => /^[\w-]+$/.test(segment)),
      );
      for (const link of document.querySelectorAll<HTMLAnchorElement>('a[hreflang]')) link.hash = location.hash;
    }
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return route;
}
