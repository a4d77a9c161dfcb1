import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { ALLOCATING } from '../../../i18n/case-study.ts';
import { say } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { AllocationTable } from './AllocationTable.tsx';
import { allocated, costOf, requirementsWith, shownDimensions, tolerancesOf } from './design.ts';
import { Margins } from './Margins.tsx';

const RULES = ['equal', 'weight', 'cost'] as const;
const ROUNDINGS = ['micrometre', 'grade'] as const;
const FULL_BAR = 0.32;

/** One design under each rule of allocation and each rounding, with what it costs. */
export function AllocationRules({ study: packed, lang }: StudyProps): JSX.Element {
  const study = useUnpacked(packed);
  const [by, setBy] = useState<(typeof RULES)[number]>('weight');
  const [round, setRound] = useState<(typeof ROUNDINGS)[number]>('micrometre');
  const reference = useMemo(
    () => costOf(study, tolerancesOf(allocated(study, { by: 'equal', round: 'micrometre' }))),
    [study],
  );
  const shares = allocated(study, { by, round });
  const tolerances = tolerancesOf(shares);
  const rows = shownDimensions(study, lang).flatMap((dimension) => {
    const share = shares.get(dimension.name);
    return share ? [{ dimension, ...share }] : [];
  });
  const index = formatNumber(costOf(study, tolerances).div(reference).mul(100), lang, { decimals: 1 });

  return (
    <Calculator name="allocation-rules">
      <div class="design-choices">
        <Toggles
          label={say(ALLOCATING.rule, lang)}
          options={RULES.map((value) => ({ value, label: say(ALLOCATING[value], lang) }))}
          value={by}
          onChange={setBy}
        />
        <Toggles
          label={say(ALLOCATING.rounding, lang)}
          options={ROUNDINGS.map((value) => ({ value, label: say(ALLOCATING[value], lang) }))}
          value={round}
          onChange={setRound}
        />
      </div>
      <div class="design-halves">
        <AllocationTable lang={lang} rows={rows} scale={FULL_BAR} factor={by === 'weight' ? 'weight' : 'cost'} />
        <Margins lang={lang} requirements={requirementsWith(study, tolerances)} />
      </div>
      <Verdict title={say(ALLOCATING.index, lang, { index })}>{say(ALLOCATING.indexWhy, lang)}</Verdict>
    </Calculator>
  );
}
