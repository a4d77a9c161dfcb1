import type { JSX } from 'preact';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { STATISTICS } from '../../../i18n/statistics.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { exact, roundTo } from '../../../core/solver/exact.ts';
import type { Solution } from '../../../core/solver/solve.ts';

const [STEP, STYLE] = [exact(0.001), { decimals: 3 }];

/**
 * Whether a solution meets its requirement. Its limits are rounded outwards, so that an unmet requirement never looks
 * met.
 */
export function RangeVerdict({
  solution: { min, max, met },
  lang,
}: {
  solution: Solution;
  lang: Language;
}): JSX.Element {
  const range = {
    min: formatNumber(roundTo(min, STEP, 'down'), lang, STYLE),
    max: lengthText(roundTo(max, STEP, 'up'), lang, STYLE),
  };
  return (
    <Verdict tone={met ? 'good' : 'bad'} title={say(met ? STATISTICS.met : STATISTICS.unmet, lang)}>
      {say(STATISTICS.range, lang, range)}
    </Verdict>
  );
}
