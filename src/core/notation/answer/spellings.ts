/** Phrases and habits of handwriting, rewritten as signs before an answer is cut up. */
import { withoutLatex } from '../latex.ts';
import { normalise } from '../normalise.ts';

/** A pattern that matches whole words only. `\b` would not do: it takes an accented letter for a boundary. */
const phrase = (source: string): RegExp => new RegExp(`(?<![\\wà-ÿ])(?:${source})(?![\\wà-ÿ])`, 'gi');

const LENGTH = String.raw`[+-]? ?[\d.,]*\d(?: ?(?:mm|µm|in\b))?`;

type Rule = [RegExp, string | ((...groups: string[]) => string)];

/** Sixty-fourths are exact in floats. A fraction without a whole part is a size only when a tolerance follows it. */
function asDecimal(text: string, whole = '', top = '', bottom = '', at = '', all = ''): string {
  const isSize = /^ ?(?:"|in)? ?(?:±|\+[\d.]+ ?\/? ?-)/.test(all.slice(Number(at) + text.length));
  const isMixed = whole !== '' && Number(top) < Number(bottom) && (isSize || /^[^-]*$/.test(text));
  return isMixed || (isSize && whole === '') ? String(Number(whole) + Number(top) / Number(bottom)) : text;
}

const SIGNS: Rule[] = [
  [/^["«] ?([^"«»]*?) ?["»]\.?$/, '$1'],
  // A question's number, and the bullets of a list.
  [/^(?:(?:question ?|q\.?)\d+ ?[:.)](?!\d)|(?:\d+|[a-z])\)(?= ))/i, ''],
  [/^(?:\* |- (?=[a-zσΔ][^\n]*[=:]))/gim, ''],
  [/\+ ?\/ ?-|\+ ?-(?= ?[\d.,])/g, '±'],
  [/(?<=\d(?: ?mm)?) ?∈/g, ' dans '],
  [/P ?\([^\d()]*\)(?= ?[=≈])/g, 'P'],
  [/≤>|[=-]+>|[→⟹⇔⟺➔∴]/g, '⇒'],
  [/~=|=~|≈=|[~≃≅≒]/g, '≈'],
  [/:=|==|∈/g, '='],
  [/∆/g, 'Δ'],
  [/\bI\.T\b\.?/g, 'IT'],
  [/\| ?[+-]?([\d.,]*\d) ?\|/g, '$1'],
  [/=? ?\[ ?([^;[\]]+?) ?(?:;|, ) ?\+? ?∞ ?[[)\]]/g, '≥ $1'],
  [/∑/g, 'Σ'],
  [/x\u0304|X\u0304/g, ' moyenne '],
  [/[Øø⌀∅φ](?= ?\d)/g, ''],
  // The dots of 0,1666… mean that the decimals continue, whereas 19,9..20,1 is a range.
  [/(?<=\d)\.{2,3}(?! ?[+-]?[\d.,])/g, ''],
  // The point of 6.10^-1 and 2,7.10-3 multiplies, but 0.10^2 is a square.
  [/(?<=\d)(?:\. ?| ?[xX] ?| )10\^(?![({]?2(?!\d))/g, '*10^'],
  [/(?<=\d[.,]\d+)\.10(?:\^|(?=-\d(?![\d.,])))/g, '*10^'],
  [/(?<=\d) ?[*xX] ?10(?=-\d(?![\d.,]))/g, '*10^'],
  // The fractions of an inch: `1 1/4 ± .005`, `3/4 ± .005`.
  [/(?<![\w.,/+-])(?:(\d+)[ -])?([13579]|[1-6][13579])\/(2|4|8|16|32|64)(?= ?(?:$|±|"|in\b| \+))/g, asDecimal],
  [/(?:mm\/m|µm\/mm)(?![a-z])/g, 'mrad'],
  [/(?<=µ) (?=m\b)/g, ''],
];

const PHRASES: Rule[] = [
  [/(?<=\d ?(?:mm)? )(?:up to|jusqu'[àa])(?= [\d.])/gi, 'to'],
  // A stated precision is removed, so that it is not read as a second result.
  [
    new RegExp(
      `(?:\\(?\\d (?:s\\.?f|d\\.?p|c\\.?s)\\b\\.?\\)?|(?:arrondie? )?à (?:${LENGTH}|10\\^-\\d(?: ?mm)?) pr[èe]s|(?:arrondie? à|to the nearest) ${LENGTH})`,
      'gi',
    ),
    ' ',
  ],
  [phrase("d'o[uù]|c'est.[aà].dire|par cons[ée]quent|i\\.e\\.?|that is"), ' donc '],
  [
    phrase("on a|il y a|(?:qui|elle|il) a|a pour|a une?|it's|it is|i (?:get|got|find|found|have|think)|a\\.n\\.?"),
    ' on ',
  ],
  [phrase('[ée]carts?.types?|standard deviation|std dev'), 'σ'],
  [phrase('intervalle de tol[ée]rance'), 'IT'],
  [phrase('[ée]cart sup[ée]rieur|upper deviation'), 'ES'],
  [phrase('[ée]cart inf[ée]rieur|lower deviation'), 'EI'],
  [phrase('plage de r[ée]glage|setting range'), 'ITR'],
  [phrase('cote.condition|end.(?:play|float)'), 'jeu'],
  [phrase('somme des|sum of(?: the)?'), 'Σ '],
  [phrase('racine(?: carr[ée]e)? de|square root of'), '√'],
  [phrase('pour ?cents?|per ?cent'), '%'],
  [phrase('pour ?mille|per ?(?:mille?|thousand)'), '‰'],
  [/\b[LM]M[CL](?= ?[=:])/g, 'cote'],
  [/(?<=\d(?: ?mm)?) total\.?$/i, ''],
  [phrase('au carr[ée]|squared'), '^2'],
  [phrase('(?:pour les|for (?:the|all)) (?:deux|trois|quatre|cinq|six|two|three|four|five|\\d)'), ' chacun '],
  [phrase('plus ou moins|plus or minus'), '±'],
  [phrase('hors (?:de (?:la )?)?(?:tol[ée]rances?|IT)|(?:out of|outside(?: the)?) tolerances?'), ' hors '],
  [
    phrase(
      'au moins|at least|pas moins de|no less than|à partir de|LSL|ou plus|or more|lower limit|smallest|(?:le|la) plus petite?',
    ),
    ' mini ',
  ],
  [
    phrase(
      'au plus|at most|pas plus de|no more than|up to|jusqu.[àa]|USL|ou moins|or less|upper limit|largest|(?:le|la) plus grande?',
    ),
    ' maxi ',
  ],
  [phrase('sup[ée]rieure? ou [ée]gale? [àa]|greater than or equal to'), '≥'],
  [phrase('ne (?:doit|peut) pas (?:d[ée]passer|exc[ée]der)|(?:must not|cannot|may not) exceed'), '≤'],
  [phrase('inf[ée]rieure? ou [ée]gale? [àa]|less than or equal to'), '≤'],
  [phrase('sup[ée]rieure? [àa]|plus (?:grande? que|de)|(?:greater|more) than|(?:above|over)(?= [\\d.])'), '>'],
  [phrase('inf[ée]rieure? [àa]|plus petite? que|moins de|less than|(?:below|under)(?= [\\d.])'), '<'],
  [/(?<![\wà-ÿ])(?:moins|minus|negative|n[ée]gatif)(?= [(\d]| \p{L}+\d)/giu, '-'],
  [/(?<=[\w)] )plus(?= [(\d]| \p{L}+\d)/giu, '+'],
  [/(?<=\d )(?:fois|times)(?= )/gi, '*'],
  [new RegExp(`(?:entre|between) (${LENGTH}) (?:et|and) (?=[+-]?[\\d.,])`, 'gi'), '$1..'],
  [/(?<=\d(?: ?mm| ?µm| in)?) (?:à|to) (?=[+-]?[.,]?\d)/gi, '..'],
];

/** The usual words of a formula, such as `a1`, `Ja`, `IT` and `maxi`. No rule of `PHRASES` is made of these alone. */
const FORMULA_WORDS = /(?<![a-zà-ÿ])(?:[a-z]+\d+|j[a-z]?|it|m(?:ax|in)i?)(?![a-zà-ÿ])/gi;

const hasOrdinaryWord = (text: string): boolean => /[a-zà-ÿ]/i.test(text.replace(FORMULA_WORDS, ''));

const rewrite = (text: string, rules: Rule[]): string =>
  rules.reduce((result, [pattern, by]) => result.replace(pattern, by as string), text);

/** An answer with one spelling for each thing that it may say. */
export function plainAnswer(typed: string): string {
  const text = rewrite(withoutLatex(normalise(typed)), SIGNS);
  return hasOrdinaryWord(text) ? rewrite(text, PHRASES) : text;
}
