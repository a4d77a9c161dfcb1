import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LimitLine, ROW_HEIGHT } from '../../../ui/charts/Annotations.tsx';
import { XAxis } from '../../../ui/charts/Axis.tsx';
import { around, frameOf, percent } from '../../../ui/charts/frame.ts';
import { Plot } from '../../../ui/charts/Plot.tsx';
import { NumberField } from '../../../ui/controls/NumberField.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { CHOOSER, CLASSES } from '../../../i18n/iso-fits.ts';
import { pickText, say, type Language } from '../../../i18n/language.ts';
import { exact, type Exact } from '../../../core/solver/exact.ts';
import type { Solution } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { DiameterField } from './DiameterField.tsx';
import { COMMON_FITS, solveFit } from './fit.ts';
import { deviationText, plotted } from './zones.ts';
import './fits.css';

interface Job {
  label: string;
  size: number;
  min: number;
  max: number;
}

type Need = Record<'size' | 'min' | 'max', Exact>;
type Candidate = Solution & { fit: string };

const ROW = 21;
const BAR = 11;

const needOf = ({ size, min, max }: Job): Need => ({ size: exact(size), min: exact(min), max: exact(max) });

function Ranges({ lang, need, candidates }: { lang: Language; need: Need; candidates: Candidate[] }): JSX.Element {
  const domain = around(
    [need, ...candidates].flatMap(({ min, max }) => [plotted(min), plotted(max)]),
    0.04,
  );
  const frame = frameOf(domain, [0, 1], ROW_HEIGHT, ROW * candidates.length + 4);
  const between = (from: number, to: number) => ({
    x: frame.x(from),
    width: percent(frame.across(to) - frame.across(from)),
  });
  const wall = { class: 'chart-forbidden', y: frame.top, height: frame.bottom - frame.top };
  const description = candidates.map(({ fit, min, max }) =>
    say(CLASSES.zone, lang, { name: fit, lower: deviationText(min, lang), upper: deviationText(max, lang) }),
  );
  return (
    <div class="fit-ranges">
      <Plot frame={frame} description={description.join('. ')}>
        <rect {...wall} {...between(domain[0], plotted(need.min))} />
        <rect {...wall} {...between(plotted(need.max), domain[1])} />
        <line class="zero-line" x1={frame.x(0)} x2={frame.x(0)} y1={frame.top} y2={frame.bottom} />
        {candidates.map(({ fit, min, max, met }, row) => {
          const y = frame.top + ROW * (row + 0.5);
          return (
            <g class={met ? 'fit-met' : 'fit-unmet'}>
              <line class="chart-grid" x2="100%" y1={y} y2={y} />
              <rect {...between(plotted(min), plotted(max))} y={y - BAR / 2} height={BAR} />
              <text x={-6} y={y} dy="0.33em" text-anchor="end">
                {met && '✓ '}
                {fit}
              </text>
            </g>
          );
        })}
        {(['min', 'max'] as const).map((side) => (
          <g class={`fit-limit-${side}`}>
            <LimitLine frame={frame} side={side} value={plotted(need[side])} label={deviationText(need[side], lang)} />
          </g>
        ))}
        <XAxis frame={frame} lang={lang} title={say(CHOOSER.axis, lang)} />
      </Plot>
    </div>
  );
}

function Choice({ lang, need, suitable }: { lang: Language; need: Need; suitable: Candidate[] }): JSX.Element {
  const [widest] = suitable.toSorted((a, b) => b.tolerance.compare(a.tolerance));
  if (!widest)
    return (
      <Verdict tone="bad" title={say(CHOOSER.none, lang)}>
        {say(need.min.gt(need.max) ? CHOOSER.crossed : CHOOSER.noneWhy, lang)}
      </Verdict>
    );
  const [title, reason] = suitable.length > 1 ? [CHOOSER.several, CHOOSER.widest] : [CHOOSER.one, CHOOSER.alone];
  const values = { count: suitable.length, fit: widest.fit };
  return (
    <Verdict tone="good" title={say(title, lang, values)}>
      {say(reason, lang, values)}
    </Verdict>
  );
}

/** The range of clearance of each common fit, against the limits that a job sets. */
export function FitChooser({ lang, jobs }: { lang: Language; jobs: [Job, ...Job[]] }): JSX.Element {
  const [need, setNeed] = useState(needOf(jobs[0]));
  const candidates = COMMON_FITS.map((fit) => ({ fit, ...solveFit(fit, need.size, { min: need.min, max: need.max }) }));
  return (
    <Calculator name="fit-chooser">
      <Toggles
        label={say(CHOOSER.jobs, lang)}
        options={jobs.map((job) => ({ value: job, label: pickText(job.label, lang) }))}
        value={jobs.find((job) => (['size', 'min', 'max'] as const).every((key) => need[key].equals(exact(job[key]))))}
        onChange={(job) => setNeed(needOf(job))}
      />
      <div class="size-fields">
        <DiameterField lang={lang} value={need.size} onValue={(size) => setNeed({ ...need, size })} />
        {(['min', 'max'] as const).map((side) => (
          <NumberField
            label={say(CHOOSER[side], lang)}
            lang={lang}
            value={need[side]}
            signed
            refuse={(value) => (value.abs().gt(1) ? say(CHOOSER.tooLarge, lang) : undefined)}
            onValue={(value) => setNeed({ ...need, [side]: value })}
          />
        ))}
      </div>
      <Ranges lang={lang} need={need} candidates={candidates} />
      <Choice lang={lang} need={need} suitable={candidates.filter(({ met }) => met)} />
    </Calculator>
  );
}
