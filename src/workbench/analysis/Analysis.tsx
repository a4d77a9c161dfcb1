import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { pickText, say } from '../../i18n/language.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import { SelectField } from '../../ui/fields/fields.tsx';
import type { Design } from '../state/design.ts';
import type { Evaluation } from '../state/evaluate.ts';
import { useSettled } from '../../ui/fields/use-settled.ts';
import { Calculation } from './Calculation.tsx';
import { Contributions } from './Contributions.tsx';
import { Distribution } from './Distribution.tsx';
import { Methods } from './Methods.tsx';
import { Summary } from './Summary.tsx';
import type { ViewProps } from './view-props.ts';

interface Props extends Pick<ViewProps, 'colours' | 'lang'> {
  design: Design;
  evaluation: Evaluation;
  /** The name of the requirement on show; the first by default. */
  chosen: string | undefined;
  onChoose: (name: string) => void;
}

/** The charts wait for a pause this long, so that they do not hold up the typing. */
const PAUSE_MILLISECONDS = 120;

/** One requirement in depth. */
export function Analysis({ design, evaluation, colours, lang, chosen, onChoose }: Props): JSX.Element {
  const [isWritten, setWritten] = useState(false);
  const index = Math.max(
    0,
    design.requirements.findIndex(({ name }) => name === chosen),
  );
  const outcome = evaluation.requirements[index];
  const options = design.requirements.map(({ name, entry }) => [
    name,
    [name, pickText(entry.label, lang)].filter(Boolean).join(' · '),
  ]);

  const solved = outcome?.kind === 'solved' ? outcome : undefined;
  const palette = solved?.requirement.links.map(({ name }) => colours.get(name)).join();
  const view = useSettled(solved && { solved, study: evaluation.study, colours, lang }, PAUSE_MILLISECONDS, [
    solved,
    palette,
  ]);

  const views = useMemo(() => {
    if (!view) return <p class="status">{say(WORKBENCH.nothingToAnalyse, lang)}</p>;
    return (
      <>
        <Summary {...view} />
        <div class="wb-pair">
          <div class="card">
            <h3>{say(WORKBENCH.contributions, lang)}</h3>
            <Contributions {...view} />
            <p class="hint">{say(WORKBENCH.contributionsHint, lang)}</p>
          </div>
          <div class="card calculator">
            <h3>{say(WORKBENCH.distribution, lang)}</h3>
            <Distribution {...view} />
          </div>
        </div>
        <div class="card">
          <h3>{say(WORKBENCH.methods, lang)}</h3>
          <Methods {...view} />
        </div>
        <details class="card" open={isWritten} onToggle={({ currentTarget }) => setWritten(currentTarget.open)}>
          <summary>{say(WORKBENCH.calculation, lang)}</summary>
          {isWritten && <Calculation {...view} />}
        </details>
      </>
    );
  }, [view, isWritten]);

  return (
    <section aria-labelledby="analysis">
      <h2 id="analysis" tabIndex={-1}>
        {say(WORKBENCH.analysis, lang)}
      </h2>
      {options.length > 0 && (
        <SelectField
          label={say(WORKBENCH.requirement, lang)}
          area="choice"
          value={design.requirements[index]!.name}
          options={Object.fromEntries(options)}
          onChoose={onChoose}
        />
      )}
      {views}
    </section>
  );
}
