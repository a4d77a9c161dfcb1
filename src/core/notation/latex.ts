/** LaTeX and its look-alikes, rewritten as the plain notation. */

const SIGNS: Record<string, string> = {
  cdot: '*',
  times: '*',
  div: '/',
  pm: '±',
  approx: '≈',
  simeq: '≈',
  in: '∈',
  sum: 'Σ',
  Sigma: 'Σ',
  Delta: 'Δ',
  delta: 'δ',
  mu: 'µ',
  vec: '\u20d7',
  overrightarrow: '\u20d7',
  Rightarrow: '⇒',
  rightarrow: '⇒',
  implies: '⇒',
  quad: ' ',
  qquad: ';',
};

const DEVIATION = String.raw`\{? ?([+-]?[\d.,]*\d) ?\}?`;

/** Where the group in braces that starts at `from` ends. A group without braces is one character. */
function endOfGroup(text: string, from: number): number {
  let [at, depth] = [from, 0];
  do depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
  while (++at < text.length && depth > 0);
  return at;
}

/** The last fraction is rewritten first, so that those before it keep their places. */
function withoutFractions(line: string): string {
  const inner = (group: string): string => group.replace(/^\{|\}$/g, '');
  return [...line.matchAll(/\\[dt]?frac ?/g)].reduceRight((text, { index, 0: command }) => {
    const middle = endOfGroup(text, index + command.length);
    const second = middle + Number(text[middle] === ' ');
    const end = endOfGroup(text, second);
    const [top, bottom] = [text.slice(index + command.length, middle), text.slice(second, end)];
    return `${text.slice(0, index)}((${inner(top)})/(${inner(bottom)}))${text.slice(end)}`;
  }, line);
}

/** The rewriting rules. Every pattern contains one of `LATEX_SIGNS`, so text without those signs can skip them all. */
const RULES: [RegExp, string | ((match: string, group: string) => string)][] = [
  [/\{,\}/g, ','],
  [/\\\\/g, '\n'],
  [/\\(?:left|right)(?![a-z])|\\[,;:! ()[\]]|\\(?:phantom|begin|end)\{[^{}]*\}|\{\}|\$|&(?= ?=)/g, ' '],
  [/\\(?:text(?:it|rm)?|math(?:rm|it)|operatorname)\s*\{([^{}]*)\}/g, ' $1 '],
  [/\\geq?(?:slant)?\b/g, '≥'],
  [/\\leq?(?:slant)?\b/g, '≤'],
  [/\\([a-z]+)/gi, (command, name) => (Object.hasOwn(SIGNS, name) ? SIGNS[name]! : command)],
  [/^.+$/gm, withoutFractions],
  [/\\sqrt/g, '√'],
  [/\\(?=[a-z%])/g, ' '],
  [/ {2,}/g, ' '],
  // Deviations stacked beside a nominal, both or one.
  [new RegExp(String.raw`(?<=\d) ?(?:\^${DEVIATION} ?_${DEVIATION}|_${DEVIATION} ?\^${DEVIATION})`, 'g'), ' $1$4/$2$3'],
  [/(?<=\d) ?[_^]\{? ?([+-]\d*[.,]\d+) ?\}?/g, ' $1'],
  [/_ ?\{\s*([^{}]*)\}/g, (_, index) => `_${index.replace(/, ?(?=\p{L})/u, ' ')} `],
  [/(?<=[a-z][\d_']*) ?(?:\^ ?|[,.](?: (?=\w+ ?(?:[-+)]|$)))?)\{? *(m(?:ax|in)i?)\b *\}?/gi, ' $1 '],
  [/ *_ */g, '_'],
  [/('+)_(\d+)/g, '$2$1'],
  [/\*\*/g, '^'],
];

const LATEX_SIGNS = /[\\$_,^.*]/;

/** Normalised text without LaTeX's commands, subscripts and superscripts. */
export function withoutLatex(text: string): string {
  // The two call signatures of `replace` do not accept their union.
  return LATEX_SIGNS.test(text)
    ? RULES.reduce((result, [pattern, by]) => result.replace(pattern, by as string), text)
    : text;
}
