import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { ALLOCATING } from '../../../i18n/case-study.ts';
import { say } from '../../../i18n/language.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { exact, larger, roundTo, smaller } from '../../../core/solver/exact.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { AllocationTable } from './AllocationTable.tsx';
import { allocated, requirementsWith, shownDimensions } from './design.ts';
import { Margins } from './Margins.tsx';

const STEP = exact(0.005);

/** The equal allocation in slow motion: all tolerances rise together, and each stops where the solver stops it. */
export function RisingLevel({ study: packed, lang }: StudyProps): JSX.Element {
  const study = useUnpacked(packed);
  const shares = useMemo(() => allocated(study, { by: 'equal' }), [study]);
  const free = useMemo(() => shownDimensions(study, lang).filter(({ fixed }) => !fixed), [study, lang]);
  const lowest = free.map(({ minTolerance }) => minTolerance!).reduce(larger);
  const highest = roundTo([...shares.values()].map(({ value }) => value).reduce(larger), STEP, 'up');
  const [level, setLevel] = useState(lowest);

  const rows = free.map((dimension) => {
    const { value, limitedBy } = shares.get(dimension.name)!;
    return { dimension, value: smaller(level, value), limitedBy: level.gte(value) ? limitedBy : undefined };
  });
  const rising = rows.flatMap(({ dimension, limitedBy }) => (limitedBy ? [] : [dimension.name]));
  const spent = new Set(rows.flatMap(({ limitedBy }) => limitedBy ?? []));
  const state = spent.size === 0 ? 'rising' : rising.length > 0 ? 'frozen' : 'done';
  const tolerances = new Map(rows.map(({ dimension, value }) => [dimension.name, value]));

  return (
    <Calculator name="rising-level">
      <div class="design-halves">
        <AllocationTable lang={lang} rows={rows} scale={highest.valueOf()} />
        <div>
          <Slider
            label={say(ALLOCATING.level, lang)}
            value={level}
            text={lengthText(level, lang, { decimals: 3 })}
            min={lowest}
            max={highest}
            step={STEP}
            onInput={setLevel}
          />
          <Margins lang={lang} requirements={requirementsWith(study, tolerances)} />
        </div>
      </div>
      <Verdict
        tone={state === 'done' ? 'good' : undefined}
        title={say(ALLOCATING[state], lang, { names: [...spent].sort().join(', ') })}
      >
        {say(ALLOCATING[`${state}Why`], lang, { links: rising.join(', ') })}
      </Verdict>
    </Calculator>
  );
}
