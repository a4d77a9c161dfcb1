import { fold, normalise } from '../../notation/normalise.ts';
import { Unreadable } from '../../notation/reading.ts';
import type { ChoiceQuestion, Study } from '../../study/study.ts';
import { optionsOf, takesSeveral } from './options.ts';

/**
 * The option that "yes" or "no" names. The first option of a verdict is its "yes"; "no" is read only if there are two.
 */
function yesOrNo(word: string, ids: string[], { about }: ChoiceQuestion): string | undefined {
  if (!about || !['met', 'normal', 'accepted', 'inside'].includes(about)) return undefined;
  return /^(?:oui|yes)$/i.test(word) ? ids[0] : /^non?$/i.test(word) && ids.length === 2 ? ids[1] : undefined;
}

/** The ids of the chosen options: `b`, or `1 ; 3 ; 4`. */
export function readChoice(text: string, question: ChoiceQuestion, study: Study): string[] {
  const ids = optionsOf(question, study).map(({ id }) => id);
  const chosen = normalise(text)
    .split(/[;,+\s]+/)
    .filter((word) => word !== '' && (ids.includes(word) || !/^(?:et|and)$/i.test(word)))
    .map((word) => {
      const id = ids.includes(word)
        ? word
        : (ids.find((candidate) => fold(candidate) === fold(word)) ?? yesOrNo(word, ids, question));
      if (id === undefined) throw new Unreadable('unknown-option', { text: word, names: ids });
      return id;
    });
  const distinct = [...new Set(chosen)];
  if (distinct.length === 0) throw new Unreadable('unknown-option', { text: text.trim(), names: ids });
  if (distinct.length > 1 && !takesSeveral(question)) throw new Unreadable('one-option-only');
  return distinct;
}
