import type { MechanismLibrary } from '../../core/study/parse-study.ts';

const texts = import.meta.glob<string>('../../../exercises/mechanisms/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const pathsByName = new Map(Object.keys(texts).map((path) => [path.replace(/^.*\/|\.yaml$/g, ''), path]));

/** The bank's mechanisms, for a page that reads a user's file. */
export const BUNDLED_MECHANISMS: MechanismLibrary = {
  names: () => [...pathsByName.keys()],
  read: (name) => texts[pathsByName.get(name)!]!,
};
