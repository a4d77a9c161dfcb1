import type { JSX } from 'preact';
import { percent } from '../../../ui/charts/frame.ts';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { MARGINS } from '../../../i18n/case-study.ts';
import { pickText, say, type Language } from '../../../i18n/language.ts';
import { wordingOf } from '../../../core/methods/wordings.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { lengthText } from '../../../core/notation/length.ts';
import { exact, roundTo, type Exact } from '../../../core/solver/exact.ts';
import { budgetOf, solve } from '../../../core/solver/solve.ts';
import type { StudyRequirement } from '../../../core/study/study.ts';
import './case-study.css';

/** The share of the scale beyond each limit. */
const BEYOND = 0.2;
const MICROMETRE = exact(0.001);

function Margin({ lang, requirement }: { lang: Language; requirement: StudyRequirement }): JSX.Element {
  const { min, max, margin, met } = solve(requirement);
  const at = (value: Exact): number => {
    const share = value.sub(requirement.min!).div(budgetOf(requirement)!).valueOf();
    return Math.min(1, Math.max(0, BEYOND + (1 - 2 * BEYOND) * share));
  };
  const text = (value: Exact): string => formatNumber(value, lang, { atMost: 3 });
  const [low, high] = [text(requirement.min!), text(requirement.max!)];
  // A margin that is negative by less than half a micrometre must not read as zero.
  const shown = roundTo(margin!, MICROMETRE, met ? 'nearest' : 'down');
  return (
    <li class={met ? 'good' : 'bad'}>
      <span>
        {pickText(requirement.label, lang)}, <LinkSymbol name={requirement.name} lang={lang} />
      </span>
      <p>
        <strong>{say(MARGINS.margin, lang, { margin: lengthText(shown, lang, { decimals: 3, signed: true }) })}</strong>{' '}
        <small>{say(wordingOf(requirement.method).name, lang)}</small>
      </p>
      <div role="img" aria-label={say(MARGINS.range, lang, { min: text(min), max: text(max), low, high })}>
        <span style={{ left: percent(BEYOND) }}>{low}</span>
        <span style={{ left: percent(1 - BEYOND) }}>{high}</span>
        <i style={{ left: percent(at(min)), right: percent(1 - at(max)) }} />
      </div>
    </li>
  );
}

/** Each two-sided requirement as a bar between its limits, with its margin. */
export function Margins({ lang, requirements }: { lang: Language; requirements: StudyRequirement[] }): JSX.Element {
  return (
    <ul class="margin-list">
      {requirements.map((requirement) => (
        <Margin lang={lang} requirement={requirement} />
      ))}
    </ul>
  );
}
