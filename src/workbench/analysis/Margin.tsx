import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import type { Requirement } from '../../core/solver/chain.ts';
import type { Solution } from '../../core/solver/solve.ts';
import { figure } from './figures.ts';
import { toneOf } from './tone.ts';

const VERDICTS = { good: WORKBENCH.met, partial: WORKBENCH.provisional, bad: WORKBENCH.unmet };

/** A margin with its sign and a mark, in the colour of its verdict. `worded` spells the verdict out. */
export function Margin(props: {
  requirement: Requirement;
  solution: Solution;
  lang: Language;
  worded?: boolean;
}): JSX.Element {
  const { requirement, solution, lang, worded } = props;
  if (!solution.margin) return <span class="badge">{say(WORKBENCH.noLimit, lang)}</span>;
  const tone = toneOf(requirement, solution);
  return (
    <span class={`badge wb-margin ${tone}`}>
      <span class={worded ? undefined : 'sr-only'}>{say(VERDICTS[tone], lang)} </span>
      {figure(solution.margin, lang, true)}
    </span>
  );
}
