import { readBytes } from '../../files/read-file.ts';
import { BATCH_REPORT } from '../../i18n/batch-report.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { seriesNames } from '../../i18n/word-layout.ts';
import { formatNumber, formatSize } from '../../core/notation/format.ts';
import { MEASUREMENT_ROLES } from '../../core/notation/measurements/measurement-roles.ts';
import { allSeries, measurementLayouts, measurementSheet } from '../../core/notation/measurements/read-measurements.ts';
import { readSize } from '../../core/notation/read-size.ts';
import { attempt } from '../../core/notation/reading.ts';
import { readSheets } from '../../core/notation/sheet/read-sheets.ts';
import { capabilityOf, summaryOf } from '../../core/solver/batch-summary.ts';
import type { Capability, Summary } from '../../core/solver/batch-summary.ts';
import type { Size } from '../../core/solver/chain.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { columns, report, withFile } from './output.ts';
import type { Options } from './output.ts';
import { remarkOn, showLayout } from './show-layout.ts';
import { choicesOf } from './table-flags.ts';
import type { TableFlags } from './table-flags.ts';

type Line = Summary & Partial<Capability> & { name: string };

const DECIMALS = {
  count: 0,
  mean: 5,
  sigma: 5,
  sampleSigma: 5,
  offset: 5,
  inertia: 5,
  cp: 2,
  cpk: 2,
  cpi: 2,
  outside: 0,
};

function asText(file: string, lines: Line[], size: Size | undefined, lang: Language): string {
  const keys = (Object.keys(DECIMALS) as (keyof typeof DECIMALS)[]).filter((key) => typeof lines[0]![key] === 'number');
  const figure = (value: number, decimals: number): string =>
    Number.isFinite(value) ? formatNumber(value, lang, { decimals }) : value > 0 ? '∞' : '−∞';
  const verdict = ({ conforms }: Line): string =>
    typeof conforms === 'boolean' ? say(conforms ? BATCH_REPORT.conforms : BATCH_REPORT.refused, lang) : '';
  const rule =
    size && !size.bare ? [`  ${say(size.inertia ? BATCH_REPORT.byInertia : BATCH_REPORT.byLimits, lang)}`] : [];
  return [
    `${file}  (${size ? `${formatSize(size, lang)} ` : ''}mm)`,
    columns([
      [BATCH_REPORT.series[lang], ...keys.map((key) => BATCH_REPORT[key][lang])],
      ...lines.map((line) => [line.name, ...keys.map((key) => figure(line[key]!, DECIMALS[key])), verdict(line)]),
    ]),
    ...rule,
    '',
  ].join('\n');
}

function sizeOf(text: string): Size {
  const reading = attempt(text, (typed) => readSize(typed));
  if (reading.kind === 'read') return reading.value;
  throw reading.kind === 'blank'
    ? new StudyError('empty-value', [])
    : new StudyError(reading.cause.code, [], reading.cause.values);
}

/** `maillon batch`: the statistics of each series of measurements in each file, and their capability against a size. */
export async function batchCommand(files: string[], options: Options & TableFlags & { size?: string }): Promise<void> {
  const { lang, size: written } = options;
  const size = written === undefined ? undefined : await withFile('--size', options, () => sizeOf(written));
  if (written !== undefined && !size) return;
  for (const file of files) {
    await withFile(file, options, async () => {
      const layouts = measurementLayouts(await readSheets(readBytes(file), measurementSheet), choicesOf(options));
      if (options.preview) return layouts.forEach((layout) => showLayout(file, layout, MEASUREMENT_ROLES, options));
      const all = allSeries(layouts);
      const series = seriesNames(all, lang).map((name, index): Line => {
        const values = all[index]!.read();
        return { name, ...summaryOf(values), ...(size && capabilityOf(values, size)) };
      });
      for (const layout of layouts) remarkOn(file, layout, options);
      report(options, { file, series }, () => asText(file, series, size, lang));
    });
  }
}
