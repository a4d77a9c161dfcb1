import type { JSX } from 'preact';
import { Verdict } from '../../ui/controls/Verdict.tsx';
import { wordOffCentre } from '../../i18n/allocation.ts';
import { WARNINGS } from '../../i18n/cli.ts';
import { say } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import { wordingOf } from '../../core/methods/wordings.ts';
import { allocate } from '../../core/solver/allocation/allocate.ts';
import { warningsOf } from '../../core/solver/warnings.ts';
import { figure, rangeText, requiredText } from './figures.ts';
import { toneOf } from './tone.ts';
import type { ViewProps } from './view-props.ts';

const TITLES = { good: WORKBENCH.isMet, partial: WORKBENCH.isProvisional, bad: WORKBENCH.isUnmet };

/** The verdict on a requirement, and what its reader should know of its hypotheses. */
export function Summary({ solved: { requirement, solution }, study, lang }: ViewProps): JSX.Element {
  const { margin, mean } = solution;
  const tone = margin && toneOf(requirement, solution);
  const wording = { lang, study };
  const title = tone ? TITLES[tone] : WORKBENCH.hasNoLimit;
  const remarks = [
    ...warningsOf(requirement).map(({ code, links }) => phrase(WARNINGS[code], {}, links, wording)),
    ...allocate([requirement]).offCentre.map((found) => wordOffCentre(found, wording)),
  ];
  return (
    <>
      <Verdict tone={tone} title={say(title, lang, { required: requiredText(requirement, lang) })}>
        {say(WORKBENCH.runs, lang, {
          name: requirement.name,
          range: rangeText(solution, lang),
          unit: study.unit,
          mean: figure(mean, lang),
          method: say(wordingOf(requirement.method).name, lang),
        })}
      </Verdict>
      {remarks.map((text) => (
        <p class="status partial">{text}</p>
      ))}
    </>
  );
}
