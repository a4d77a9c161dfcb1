import { ALLOCATION } from '../../i18n/allocation.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { allocateResult, writtenShare } from '../library/allocate-result.ts';
import type { Refusal } from '../library/allocate-result.ts';
import { formatNumber, formatSize } from '../../core/notation/format.ts';
import type { AllocationOptions, Share } from '../../core/solver/allocation/allocate.ts';
import { gradeName } from '../../core/solver/iso286/grades.ts';
import type { Study } from '../../core/study/study.ts';
import { loadDesign } from './load-design.ts';
import { columns, remark, report, withFile } from './output.ts';
import type { Options } from './output.ts';

function refuse(file: string, options: Options, error: Refusal): void {
  if (options.json) console.log(JSON.stringify({ file, error }));
  else remark(`${file}\n${columns(error.message.split('\n').map((line) => [line]))}`);
  process.exitCode = 1;
}

function rowOf(name: string, share: Share, lang: Language): string[] {
  const { value, size } = writtenShare(share);
  const grade = share.grade === undefined ? '' : ` (IT${gradeName(share.grade)})`;
  return [
    name,
    `${share.kind === 'inertia' ? 'I = ' : ''}${formatNumber(value, lang)}${grade}`,
    formatSize(size, lang),
    share.atFloor ? say(ALLOCATION.atFloor, lang, { name: share.limitedBy }) : share.limitedBy,
  ];
}

function allocateStudy(file: string, study: Study, options: Options & AllocationOptions): void {
  const { lang } = options;
  const outcome = allocateResult(study, options);
  if ('error' in outcome) return refuse(file, options, outcome.error);
  const { result, shares } = outcome;
  report(options, { file, ...result }, () => {
    const header = (['dimension', 'share', 'size', 'limitedBy'] as const).map((key) => ALLOCATION[key][lang]);
    const table =
      shares.length > 0 ? [columns([header, ...shares.map(([name, share]) => rowOf(name, share, lang))])] : [];
    return [`${file}  (${study.unit})`, '', ...table, ...result.warnings.map(({ message }) => `  ${message}`), ''].join(
      '\n',
    );
  });
}

/** `maillon allocate`: the widest tolerances, or inertias, that meet every requirement of each file. */
export async function allocateCommand(
  files: string[],
  options: Options & AllocationOptions & { seed?: string },
): Promise<void> {
  for (const file of files) {
    await withFile(file, options, async () => {
      const study = await loadDesign(file, options);
      if (study) allocateStudy(file, study, options);
    });
  }
}
