const PATIENCE_MILLISECONDS = 10_000;

/**
 * A test of whether the platform's server can be reached. `navigator.onLine` stays true on a network that leads nowhere,
 * so the package also asks for its own page. Some players forbid that request: until it has worked once, its failure
 * proves nothing.
 */
export function reachability(page: string): () => Promise<boolean> {
  let hasWorked = false;
  return async () => {
    if (!navigator.onLine) return false;
    try {
      const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
      await fetch(page, { method: 'HEAD', cache: 'no-store', redirect: 'manual', signal });
      hasWorked = true;
      return true;
    } catch {
      return !hasWorked;
    }
  };
}
