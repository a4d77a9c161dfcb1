import { fold } from '../notation/normalise.ts';
import { attempt, Unreadable } from '../notation/reading.ts';

/** The answer "this cannot be met"; the word is the same in both languages. */
export const IMPOSSIBLE = 'impossible';

const VERDICT = new RegExp(
  [
    'imposs?ibles?|impossibilite|on ne peut pas(?! [a-z]+[ri]e?\\b)|infaisable|irrealisable|infeasible|unachievable',
    "(?:pas|not|non|n't) (?:possible|faisable|realisable|feasible|achievable)",
    '(?:pas de|aucune|sans|no) (?:solutions?|(?:repartition|cote|valeur|size|allocation) (?:possible|ne convient|works))',
    "(?:cannot|can't|can not) be (?:met|done|held|made)|ne peut (?:pas )?etre (?:respectee?|tenue?|realisee?)",
    '^none|∅',
  ].join('|'),
);

/** What the word "impossible" may refer to. "Impossible to say" is about the student, not about the tolerances. */
const OF_THE_DESIGN =
  /^(?:respecter|tenir|realiser|fabriquer|usiner|satisfaire|repartir|garantir|assurer|obtenir|coter|tolerancer|transferer|meet|hold|make|achieve|satisfy|machine|manufacture|share|allocate|guarantee|(?:trouver|find) (?:une|des|a|any) )/;
const DENIED = /(?:pas|not|n't|non|jamais|never|presque|almost|nearly|quasi\w*) $/;
const DOUBTED = /\?|\b(?:peut.etre|maybe|perhaps|probablement|probably|sais pas|know|idea|idee)\b/;
const CONCLUDED = /(?:donc|alors|d'ou|so|hence|therefore|thus|[=-]>|[⇒→∴]|[<≤] ?0\b)[^\d]*$/;

/**
 * Reads an answer that may say that there is no solution, with or without its reason. One that both says so and gives
 * a solution is refused, unless the verdict is what it concludes.
 */
export function readOrImpossible<T>(typed: string, read: (typed: string) => T): T | typeof IMPOSSIBLE {
  const text = fold(typed);
  const found = VERDICT.exec(text);
  if (!found) return read(typed);
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const object = /^ (?:de |d'|a |to )(?:l[ae] |l')?(?!cause)(.*)/s.exec(after)?.[1];
  if (DENIED.test(before) || (object !== undefined && !OF_THE_DESIGN.test(object))) return read(typed);

  const refusal = new Unreadable('several-answers', {
    first: IMPOSSIBLE,
    second: (/\d/.test(before) ? before : after).replace(/^\W*(?:ou|or)\b|\b(?:ou|or)\W*$/g, '').trim(),
  });
  if (/\b(?:ou|or|sinon)\W*$/.test(before.replace("d'ou", '')) || /^\W*(?:ou|sinon|or(?! the| it))\b/.test(after))
    throw refusal;
  if (DOUBTED.test(text)) throw new Unreadable('doubted');
  const isExplained = !/\d/.test(before) && /^\W*(?:car|parce|puisque|because|since|as)\b/.test(after);
  if (isExplained || CONCLUDED.test(before) || attempt(typed, read).kind !== 'read') return IMPOSSIBLE;
  throw refusal;
}
