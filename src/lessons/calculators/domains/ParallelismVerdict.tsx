import type { JSX } from 'preact';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { DOMAINS } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';
import type { Exact } from '../../../core/solver/exact.ts';

interface Props {
  lang: Language;
  defect: Exact;
  tolerance: Exact;
  /** The defect is the worst of a domain, and not that of one stack. */
  worst?: boolean;
}

/** A parallelism defect against its tolerance. */
export function ParallelismVerdict({ lang, defect, tolerance, worst = false }: Props): JSX.Element {
  const { mm } = printer(lang);
  const met = defect.lte(tolerance);
  const titles = worst ? [DOMAINS.included, DOMAINS.notIncluded] : [DOMAINS.met, DOMAINS.unmet];
  // Rounded up, so that a defect over the limit never prints as the limit.
  const shown = mm(defect.ceil(3), 3);
  return (
    <Verdict tone={met ? 'good' : 'bad'} title={say(titles[met ? 0 : 1]!, lang)}>
      {say(worst ? DOMAINS.worstDefect : DOMAINS.defect, lang, { defect: shown, tolerance: mm(tolerance) })}
    </Verdict>
  );
}
