/**
 * Preact's hydration, after an island's own preparation. A component may have a `prepare` generator that fills its
 * caches from its props: each of its steps gets a task of its own, so that the page answers a touch in between.
 */
import hydrator from '@astrojs/preact/client.js';

type Hydrate = ReturnType<typeof hydrator>;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export default (element: HTMLElement): Hydrate =>
  async (Component, props, ...rest) => {
    const steps: Iterator<void> | undefined = Component.prepare?.(props);
    do await nextTask();
    while (steps && !steps.next().done);
    return hydrator(element)(Component, props, ...rest);
  };
