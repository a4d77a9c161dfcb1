import type { JSX } from 'preact';
import { LinkSymbol } from '../controls/LinkSymbol.tsx';
import { BUDGET } from '../../i18n/budget.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { formatNumber } from '../../core/notation/format.ts';
import type { BudgetPart } from '../../paper/drawn.ts';

interface Props {
  lang: Language;
  unit: string;
  budget: number;
  parts: BudgetPart[];
}

/** The scale runs past the budget, so that the limit stays still while the parts grow. */
const OVERRUN = 1.25;
/** A share narrower than this has no room for its name. */
const NAMED = 0.06;

/** What each link takes of a requirement's tolerance, against the budget. */
export function BudgetBar({ lang, unit, budget, parts }: Props): JSX.Element {
  const spent = Number(parts.reduce((total, { value }) => total + value, 0).toPrecision(12));
  const scale = Math.max(budget * OVERRUN, spent) || 1;
  const length = (value: number): string => `${formatNumber(value, lang, { atMost: 4 })}\u00a0${unit}`;
  const percent = (value: number): string => `${(100 * value) / scale}%`;
  const summary = say(spent > budget ? BUDGET.over : BUDGET.within, lang, {
    spent: length(spent),
    gap: length(Math.abs(budget - spent)),
  });
  const limit = say(BUDGET.limit, lang, { budget: length(budget) });
  const shares = parts.map(({ name, value }) => `${name} ${length(value)}`).join(', ');
  return (
    <div class="budget-bar" role="img" aria-label={`${limit}. ${shares}. ${summary}`}>
      <p class="budget-limit" style={{ minWidth: percent(budget) }}>
        {limit}
      </p>
      <div class="budget-track">
        {parts.map(({ name, colour = '', value, fixed }) => (
          <span class={`budget-part ${colour}${fixed ? ' fixed' : ''}`} style={{ width: percent(value) }}>
            {value / scale >= NAMED && <LinkSymbol name={name} lang={lang} />}
          </span>
        ))}
        <span class="budget-beyond" style={{ left: percent(budget) }} />
      </div>
      <p class={spent > budget ? 'budget-summary over' : 'budget-summary'}>{summary}</p>
    </div>
  );
}
