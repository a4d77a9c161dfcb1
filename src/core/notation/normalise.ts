/** The one normaliser of typed text. NFKC is not used whole: it turns 10² into 102 and leaves − alone. */

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const REPLACEMENTS: [RegExp, string | ((match: string) => string)][] = [
  // A zero-width space, a soft hyphen or a direction mark takes no room, so it separates nothing.
  [/\p{Cf}/gu, ''],
  [/[\uff01-\uff5e\u2080-\u2089\u2090-\u209c\u1d62\u{1d400}-\u{1d7ff}]/gu, (match) => match.normalize('NFKC')],
  [/[−–—‑‒‐﹣]/g, '-'],
  // The 1 of σ²1 is no part of the exponent.
  [/(?<=[⁰¹²³⁴-⁹])(?=\d)/g, ' '],
  [
    /⁻?[⁰¹²³⁴-⁹]+/g,
    (match) => `^${[...match].map((mark) => (mark === '⁻' ? '-' : SUPERSCRIPTS.indexOf(mark))).join('')}`,
  ],
  [/[×·⋅∙∗•]/g, '*'],
  [/[÷∕⁄]/g, '/'],
  [/(?<![\d,.])[½¼¾⅓⅔]/g, (match) => `(${match.normalize('NFKD').replace('⁄', '/')})`],
  [/[’′‘´`]/g, "'"],
  [/″/g, "''"],
  [/[“”]/g, '"'],
  [/μ/g, 'µ'],
  [/…/g, '..'],
  [/>=|⩾|≧/g, '≥'],
  [/<=|⩽|≦/g, '≤'],
];

/** Text with one spelling for each sign and single spaces; line breaks stay. */
export function normalise(text: string): string {
  // Most text is plain ASCII, which none of the replacements touches.
  const replacements = /[<>`\x80-\uffff]/.test(text) ? REPLACEMENTS : [];
  // The two call signatures of `replace` do not accept their union.
  const replaced = replacements.reduce((result, [pattern, by]) => result.replace(pattern, by as string), text);
  return replaced
    .replace(/[^\S\n]+/g, ' ')
    .normalize('NFC')
    .trim();
}

/** Text to compare without regard to case or accents. */
export const fold = (text: string): string => normalise(text).normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
