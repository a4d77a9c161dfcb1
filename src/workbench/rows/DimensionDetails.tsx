import type { JSX } from 'preact';
import { INDICATIVE, PROCESS_NAMES } from '../../i18n/fits.ts';
import { say } from '../../i18n/language.ts';
import { HEADERS, MODELS, WORKBENCH } from '../../i18n/workbench.ts';
import { millimetreIn } from '../../core/notation/decimal.ts';
import { formatNumber } from '../../core/notation/format.ts';
import { PROCESS_GRADES, PROCESSES, processFloor } from '../../core/solver/process-grades.ts';
import type { DimensionOutcome } from '../state/evaluate.ts';
import { optionsOf, SelectField } from '../../ui/fields/fields.tsx';
import { rawText } from './row-parts.tsx';
import type { RowEditor, RowProps } from './row-parts.tsx';

interface Props extends RowProps<'dimensions'> {
  outcome: DimensionOutcome;
  editor: RowEditor<'dimensions'>;
  onFocus: () => void;
}

/** How a dimension scatters, and how it takes part in an allocation. */
export function DimensionDetails({ item: { entry }, lang, unit, outcome, editor, onFocus }: Props): JSX.Element {
  const { cell, patch } = editor;
  const model = entry.model ?? 'quadratic';
  const hasQ = (kind: string): boolean => kind === 'quadratic' || kind === 'centred';

  const floors = PROCESSES.flatMap((process) => {
    const floor = processFloor(process, outcome.dimension.size.nominal, millimetreIn(unit));
    return floor ? [{ process, name: PROCESS_NAMES[process], floor }] : [];
  });
  const written = rawText(entry.process, lang) ?? '';
  const processes = Object.fromEntries([
    ['', '–'],
    ...(written ? [[written, written]] : []),
    ...floors.map(({ process, name }) => [name[lang], `${say(name, lang)} (IT${PROCESS_GRADES[process].finest})`]),
  ]) as Record<string, string>;
  const chooseProcess = (chosen: string): void => {
    const found = floors.find(({ name }) => name[lang] === chosen);
    patch({ process: found?.name, minTolerance: found && formatNumber(found.floor, lang) });
  };

  return (
    <div class="wb-details" onFocusIn={onFocus}>
      <fieldset>
        <legend>{say(WORKBENCH.scatter, lang)}</legend>
        <SelectField
          label={say(HEADERS.model, lang)}
          area="wide"
          value={model}
          options={optionsOf(MODELS, lang)}
          onChoose={(kind) => patch({ model: kind, q: hasQ(kind) ? entry.q : undefined, sigma: undefined })}
        />
        {(hasQ(model) || entry.q !== undefined) && cell('q', { placeholder: '3' })}
        {(model === 'semi-quadratic' || entry.sigma !== undefined) &&
          cell('sigma', { label: say(WORKBENCH.knownSigma, lang) })}
        {cell('batch', { onText: (batch) => patch({ batch, withinSigma: batch && entry.withinSigma }, 'batch') })}
        {(entry.batch ?? entry.withinSigma) !== undefined && cell('withinSigma', { placeholder: '0' })}
        <p class="hint">{say(WORKBENCH.batchHint, lang)}</p>
      </fieldset>
      <fieldset>
        <legend>{say(WORKBENCH.allocation, lang)}</legend>
        {cell('weight', { placeholder: '1' })}
        {cell('cost', { placeholder: '1' })}
        <SelectField
          label={say(HEADERS.process, lang)}
          area="wide"
          value={written}
          options={processes}
          onChoose={chooseProcess}
        />
        {cell('minTolerance', { placeholder: '0' })}
        <p class="hint">
          {say(WORKBENCH.processHint, lang)} {say(INDICATIVE, lang)}
        </p>
      </fieldset>
    </div>
  );
}
