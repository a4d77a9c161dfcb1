import type { JSX } from 'preact';
import { say } from '../i18n/language.ts';
import type { Language } from '../i18n/language.ts';
import { WORKBENCH } from '../i18n/workbench.ts';
import { Margin } from './analysis/Margin.tsx';
import type { RequirementOutcome } from './state/evaluate.ts';
import type { DesignState } from './state/use-design.ts';

/** More margins than this cannot all be seen at once, so the lowest are shown. */
const SHOWN = 6;

const rank = (outcome: RequirementOutcome): number =>
  outcome.kind === 'solved' ? (outcome.solution.margin?.valueOf() ?? Number.MAX_VALUE) : -Number.MAX_VALUE;

/** The margins, and undo and redo, which stay in view while the rows scroll. */
export function MarginBar(props: DesignState & { lang: Language; onChoose: (name: string) => void }): JSX.Element {
  const { history, evaluation, actions, lang, onChoose } = props;
  const all = history.present.requirements.map(({ name }, index) => ({
    name,
    outcome: evaluation.requirements[index]!,
  }));
  const shown = all.length > SHOWN ? all.toSorted((a, b) => rank(a.outcome) - rank(b.outcome)).slice(0, SHOWN) : all;
  const steps = [
    { label: WORKBENCH.undo, sign: '↶', run: actions.undo, left: history.past.length },
    { label: WORKBENCH.redo, sign: '↷', run: actions.redo, left: history.future.length },
  ];
  return (
    <div class="wb-bar-top">
      <div class="wb-margins" role="group" aria-label={say(WORKBENCH.margins, lang)}>
        <span class="hint">{say(all.length > SHOWN ? WORKBENCH.lowestMargins : WORKBENCH.margins, lang)}</span>
        {shown.map(({ name, outcome }) => (
          <button key={name} type="button" onClick={() => onChoose(name)}>
            <b>{name}</b>{' '}
            {outcome.kind === 'solved' ? (
              <Margin {...outcome} lang={lang} />
            ) : (
              <span class="badge partial">{say(WORKBENCH.incomplete, lang)}</span>
            )}
          </button>
        ))}
      </div>
      {steps.map(({ label, sign, run, left }) => (
        <button type="button" class="button small" aria-disabled={left === 0} onClick={run}>
          <span aria-hidden="true">{sign}</span>
          <span class="wb-word">{say(label, lang)}</span>
        </button>
      ))}
    </div>
  );
}
