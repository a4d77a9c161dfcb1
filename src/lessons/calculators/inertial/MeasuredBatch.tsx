import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DistributionChart } from '../../../ui/charts/DistributionChart.tsx';
import { around } from '../../../ui/charts/frame.ts';
import { NumberField } from '../../../ui/controls/NumberField.tsx';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { BATCH, MEASURED } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { indexText, printer } from '../../../core/notation/printer.ts';
import { allowedOffset, batchInertia, batchSigma, judgeBatch, measuredBatch } from '../../../core/solver/batch.ts';
import { exact, isPositive, type Exact } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import type { Specification } from './HalfDisc.tsx';
import { MeasurementInput, type Measurements } from './MeasurementInput.tsx';
import { histogramOf } from './setting.ts';
import './inertial.css';

interface ReportProps {
  lang: Language;
  values: Exact[];
  origin?: string;
  leftOut?: string;
  target: Exact;
  maxInertia: Exact;
}

function Report({ lang, values, origin, leftOut, target, maxInertia }: ReportProps): JSX.Element {
  const { n } = printer(lang);
  const batch = useMemo(() => measuredBatch(values, target), [values, target]);
  const sorted = useMemo(() => values.map((value) => value.valueOf()).sort((a, b) => a - b), [values]);
  const { cp, cpi, conforms } = judgeBatch(batch, maxInertia);
  const room = allowedOffset(batch, maxInertia);
  const mean = target.add(batch.offset);
  const [centre, reach] = [target.valueOf(), maxInertia.valueOf()];
  const domain = around([sorted[0]!, sorted.at(-1)!, centre - 1.5 * reach, centre + 1.5 * reach]);
  // Three digits of the allowed inertia, whatever its order of magnitude.
  const atMost = Math.max(0, 3 - Math.ceil(Math.log10(reach) + 1e-9)) + 1;
  const length = (value: Exact | number): string => formatNumber(value, lang, { atMost });
  const reason = conforms ? MEASURED.conformsWhy : room === undefined ? MEASURED.tooScattered : MEASURED.offCentre;
  const read = { count: values.length, min: n(sorted[0]!), max: n(sorted.at(-1)!) };
  return (
    <>
      <Verdict tone={conforms ? 'good' : 'bad'} title={say(conforms ? MEASURED.conforms : MEASURED.refused, lang)}>
        {say(reason, lang, { room: length(room ?? 0) })}
      </Verdict>
      <Readouts
        items={[
          [say(MEASURED.mean, lang), length(mean)],
          ['δ (mm)', length(batch.offset)],
          ['σ (mm)', length(batchSigma(batch))],
          ['I (mm)', length(batchInertia(batch))],
          ['Cp', indexText(cp, room !== undefined, lang)],
          ['Cpi', indexText(cpi, conforms, lang)],
        ]}
      />
      <DistributionChart
        lang={lang}
        description={say(BATCH.histogram, lang, read)}
        title={say(BATCH.size, lang)}
        yTitle={say(BATCH.parts, lang)}
        domain={domain}
        histogram={histogramOf(sorted, domain, Math.min(40, Math.max(9, Math.round(2 * Math.sqrt(values.length)))))}
        spans={room === undefined ? [] : [{ from: centre - room, to: centre + room, label: say(MEASURED.room, lang) }]}
        height={110}
      >
        {(frame) => (
          <g class="batch-mean">
            <line x1={frame.x(mean.valueOf())} x2={frame.x(mean.valueOf())} y1={frame.top - 6} y2={frame.bottom} />
            <text
              x={frame.x(mean.valueOf())}
              dx={batch.offset.gt(0) ? -5 : 5}
              y={frame.top + 10}
              text-anchor={batch.offset.gt(0) ? 'end' : 'start'}
            >
              {say(MEASURED.meanLine, lang)}
            </text>
          </g>
        )}
      </DistributionChart>
      <p class="hint batch-origin">
        {say(MEASURED.read, lang, read)} {origin && `(${origin})`}
      </p>
      {leftOut && <p class="hint batch-origin">{leftOut}</p>}
    </>
  );
}

/** The inertia and the verdict of one's own measurements. */
export function MeasuredBatch({
  lang,
  sample,
  ...given
}: Specification & { lang: Language; sample: number[] }): JSX.Element {
  const [target, setTarget] = useState(exact(given.target));
  const [maxInertia, setMaxInertia] = useState(exact(given.maxInertia));
  const [measurements, setMeasurements] = useState<Measurements>({ values: sample.map(exact) });
  const isFault = 'problem' in measurements && measurements.isFault;
  return (
    <Calculator name="measured-batch">
      <div class="beside measured-inputs">
        <MeasurementInput
          lang={lang}
          initialText={sample.map((value) => formatNumber(value, lang, { decimals: 2 })).join('  ')}
          invalid={isFault}
          onRead={setMeasurements}
        />
        <div>
          <NumberField label={say(MEASURED.target, lang)} lang={lang} value={target} onValue={setTarget} />
          <NumberField
            label={say(MEASURED.maxInertia, lang)}
            lang={lang}
            value={maxInertia}
            refuse={(value) => (isPositive(value) ? undefined : say(MEASURED.positive, lang))}
            onValue={setMaxInertia}
          />
        </div>
      </div>
      {'problem' in measurements ? (
        <p class={`status verdict batch-origin ${isFault ? 'partial' : ''}`} role="alert">
          {measurements.problem}
        </p>
      ) : (
        <Report {...measurements} lang={lang} target={target} maxInertia={maxInertia} />
      )}
    </Calculator>
  );
}
