import { useEffect, useState } from 'preact/hooks';

const DURATION_MS = 1200;

/** A count that climbs to its target, slowly at first. A small step, a step back and reduced motion take no time. */
export function useCountUp(target: number): number {
  const [shown, setShown] = useState(target);
  useEffect(() => {
    if (target - shown < 10 || matchMedia('(prefers-reduced-motion: reduce)').matches) return setShown(target);
    const start = performance.now();
    let frame = requestAnimationFrame(function climb() {
      const elapsed = Math.min(1, (performance.now() - start) / DURATION_MS);
      setShown(Math.round(shown * (target / shown) ** elapsed));
      if (elapsed < 1) frame = requestAnimationFrame(climb);
    });
    return () => cancelAnimationFrame(frame);
  }, [target]);
  return Math.min(shown, target);
}
