const counts = new WeakMap<object, number>();

/** An id that no other element of the page has, and that is the same at every build. */
export function uniqueId(page: { request: Request }, prefix: string): string {
  const count = (counts.get(page.request) ?? 0) + 1;
  counts.set(page.request, count);
  return `${prefix}-${count}`;
}
