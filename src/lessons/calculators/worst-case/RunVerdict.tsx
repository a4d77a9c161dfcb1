import type { ComponentProps, JSX } from 'preact';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { RUN_VERDICTS } from '../../../i18n/worst-case.ts';
import { lengthText } from '../../../core/notation/length.ts';
import type { Requirement } from '../../../core/solver/chain.ts';
import { solve } from '../../../core/solver/solve.ts';
import { breachOf } from './breach.ts';

interface Props {
  requirement: Requirement;
  lang: Language;
  /** Said instead when the requirement is met, if there is more to say. */
  whenMet?: ComponentProps<typeof Verdict>;
}

/** Whether every assembly of conforming parts has an acceptable gap. */
export function RunVerdict({ requirement, lang, whenMet }: Props): JSX.Element {
  const { min, max, met } = solve(requirement);
  if (met && whenMet) return <Verdict {...whenMet} />;
  return (
    <Verdict tone={met ? 'good' : 'bad'} title={say(RUN_VERDICTS[breachOf(requirement)], lang)}>
      {say(RUN_VERDICTS.range, lang, { min: lengthText(min, lang), max: lengthText(max, lang) })}
    </Verdict>
  );
}
