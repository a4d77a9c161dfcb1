import { equationOf } from '../../core/grading/formula/formula.ts';
import { CLI } from '../../i18n/cli.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { formatPercent, formatShare } from '../../i18n/share.ts';
import { solveResult } from '../library/solve-result.ts';
import type { SolvedRequirement } from '../library/types.ts';
import { wordingOf } from '../../core/methods/wordings.ts';
import { formatNumber, formatSize } from '../../core/notation/format.ts';
import { printEquation } from '../../core/notation/print-equation.ts';
import type { Requirement } from '../../core/solver/chain.ts';
import type { Contribution } from '../../core/solver/contributions.ts';
import { solve } from '../../core/solver/solve.ts';
import { loadDesign } from './load-design.ts';
import { columns, report, withFile } from './output.ts';
import type { Options } from './output.ts';

const FIGURES = ['nominal', 'mean', 'min', 'max', 'tolerance', 'sigma', 'inertia', 'margin'] as const;

/** The share of a link; those of a dependent group show theirs on the first of them. */
function shareText(name: string, contributions: Contribution[], lang: Language): string {
  const { links, share } = contributions.find((group) => group.links.includes(name))!;
  if (links[0] !== name) return '';
  return formatPercent(share, lang, 1) + (links.length > 1 ? ` (${links.join(' + ')})` : '');
}

function capabilityText({ outside, cp, cpk }: SolvedRequirement, lang: Language): string[] {
  if (outside === undefined) return [];
  const index = (value?: number): string => (value === undefined ? '–' : formatNumber(value, lang, { decimals: 2 }));
  return [
    '',
    columns([
      [CLI.outside[lang], 'Cp', 'Cpk'],
      [formatShare(outside, lang), index(cp), index(cpk)],
    ]),
  ];
}

function asText(requirement: Requirement, solved: SolvedRequirement, unit: string, lang: Language): string {
  const { name, links, method, min, max } = requirement;
  const solution = solve(requirement);
  const { warnings, advice, contributions } = solved;
  const figures = FIGURES.filter((figure) => solution[figure]);
  const required = [min && formatNumber(min, lang), name, max && formatNumber(max, lang)].filter(Boolean).join(' ≤ ');
  const verdict = solution.margin ? [say(solution.met ? CLI.met : CLI.unmet, lang, { required })] : [];
  const remarks = [
    ...verdict,
    ...warnings.map(({ message }) => say(CLI.warning, lang, { text: message })),
    ...(advice ? [say(CLI.advice, lang, { text: advice.message })] : []),
  ];
  return [
    `${printEquation(equationOf(requirement, 'size'), lang)}  (${wordingOf(method).name[lang]}, ${unit})`,
    columns([
      [CLI.link[lang], CLI.coefficient[lang], CLI.size[lang], contributions ? CLI.contribution[lang] : ''],
      ...links.map((link) => [
        link.name,
        formatNumber(link.coefficient, lang, { signed: true }),
        formatSize(link.size, lang) + (link.size.fit ? ` = ${formatSize({ ...link.size, fit: undefined }, lang)}` : ''),
        contributions ? shareText(link.name, contributions, lang) : '',
      ]),
    ]),
    '',
    columns([
      figures.map((figure) => CLI[figure][lang]),
      figures.map((figure) => formatNumber(solution[figure]!, lang)),
    ]),
    ...capabilityText(solved, lang),
    ...remarks.map((text) => `  ${text}`),
    '',
  ].join('\n');
}

/** `maillon solve`: the limits of every requirement of each file. */
export async function solveCommand(files: string[], options: Options & { seed?: string }): Promise<void> {
  const { lang } = options;
  for (const file of files) {
    await withFile(file, options, async () => {
      const study = await loadDesign(file, options);
      if (!study) return;
      const all = [...study.requirements.values()];
      const { unit, requirements } = solveResult(study, lang);
      report(options, { file, unit, requirements }, () =>
        [file, '', ...all.map((requirement) => asText(requirement, requirements[requirement.name]!, unit, lang))].join(
          '\n',
        ),
      );
    });
  }
}
