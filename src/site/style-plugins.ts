/** PostCSS plugins that make the styles of Starlight and KaTeX cheaper, without changing what they draw. */
interface Rule {
  selectors: string[];
}

const LAST_IS_TAGS = /^(.*\s):is\(((?:\w+(?::[\w-]+)?,\s*)+\w+(?::[\w-]+)?)\)(:not\(:where\(\.not-content \*\)\))?$/s;

/**
 * Selectors that match the same elements. A browser tries one that ends in no tag or class on every element that it
 * restyles, which a moving drawing does by the dozen; and the sidebar's `:has` searches the whole page.
 */
export function narrowed(selector: string): string[] {
  const [, head, tags, tail = ''] = LAST_IS_TAGS.exec(selector) ?? [];
  if (tags) return tags.split(/,\s*/).map((tag) => head + tag + tail);
  return [
    selector
      .replace(/(?<=^|\s)::backdrop$/, 'dialog::backdrop')
      .replace(':has(#starlight__sidebar', ':has(> .page > nav > #starlight__sidebar'),
  ];
}

export const narrowSelectors = {
  postcssPlugin: 'narrow-selectors',
  Once(root: { walkRules(visit: (rule: Rule) => void): void }): void {
    root.walkRules((rule) => {
      rule.selectors = rule.selectors.flatMap(narrowed);
    });
  },
};

/** KaTeX offers each font in three formats, and every browser that runs the site reads the first. */
export const onlyWoff2 = {
  postcssPlugin: 'only-woff2',
  Once(root: { walkDecls(name: string, visit: (source: { value: string }) => void): void }): void {
    root.walkDecls('src', (source) => {
      source.value = source.value.replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '');
    });
  },
};
