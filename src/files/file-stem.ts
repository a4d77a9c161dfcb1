import { fold } from '../core/notation/normalise.ts';

/** A name for a download, without extension, that any file system takes. */
export function fileStem(title: string): string {
  const words = fold(title).match(/[a-z\d]+/g);
  return words?.join('-').slice(0, 60) ?? 'maillon';
}
