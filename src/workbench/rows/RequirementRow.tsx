import type { JSX } from 'preact';
import { say } from '../../i18n/language.ts';
import { phrase } from '../../i18n/phrase.ts';
import { HEADERS, wordCause, WORKBENCH } from '../../i18n/workbench.ts';
import { METHOD_NAMES } from '../../i18n/methods.ts';
import { kindNamed, METHOD_KEYS } from '../../core/methods/keys.ts';
import { chainText } from '../../core/study/link-table/link-table.ts';
import { rangeText } from '../analysis/figures.ts';
import { Margin } from '../analysis/Margin.tsx';
import type { RequirementOutcome } from '../state/evaluate.ts';
import { optionsOf, SelectField } from '../../ui/fields/fields.tsx';
import { MethodFields } from './MethodFields.tsx';
import { NameField, RowButtons, rowEditor } from './row-parts.tsx';
import type { RowProps } from './row-parts.tsx';

const NO_PARAMETERS = Object.fromEntries(METHOD_KEYS.map(({ name }) => [name, undefined]));
const NUMBER_CELLS = ['min', 'max', ...METHOD_KEYS.filter(({ type }) => type === 'number').map(({ name }) => name)];
const NO_FACES = { from: undefined, to: undefined, links: undefined };

/** One requirement, with its result and its margin. */
export function RequirementRow(props: RowProps<'requirements'> & { outcome: RequirementOutcome }): JSX.Element {
  const { item, lang, outcome } = props;
  const fault = outcome.kind === 'faulty' ? outcome.fault : undefined;
  // A fault that belongs to no cell on show goes under the chain.
  const isChainFault = fault && (fault.code === 'key-needs' || !NUMBER_CELLS.includes(String(fault.path[2])));
  const editor = rowEditor('requirements', props, isChainFault ? undefined : fault);
  const method = kindNamed(item.entry.method);
  const isUnmet = outcome.kind === 'solved' && !outcome.solution.met;
  return (
    <div class={`wb-row wb-requirement${isUnmet ? ' unmet' : ''}`} role="group" aria-label={item.name}>
      <NameField {...props} />
      {editor.cell('chain', {
        area: 'chain',
        value: item.entry.chain ?? (outcome.kind === 'solved' ? chainText(outcome.requirement.links, lang) : ''),
        placeholder: 'A1 - A2',
        cause: isChainFault ? wordCause(fault, lang) : undefined,
        onText: (chain = '') => editor.patch({ chain, ...NO_FACES }, 'chain'),
      })}
      {editor.cell('min', { area: 'min' })}
      {editor.cell('max', { area: 'max' })}
      {editor.cell('label', { area: 'label' })}
      <SelectField
        label={say(HEADERS.method, lang)}
        area="method"
        value={method}
        options={optionsOf(METHOD_NAMES, lang)}
        onChoose={(chosen) => editor.patch({ method: chosen, ...NO_PARAMETERS })}
      />
      <MethodFields {...props} editor={editor} />
      <div class="wb-result">
        {outcome.kind === 'solved' ? (
          <>
            <p>{rangeText(outcome.solution, lang)}</p>
            <Margin {...outcome} lang={lang} worded />
          </>
        ) : (
          <p class="hint">
            {outcome.kind === 'waiting'
              ? phrase(WORKBENCH.waiting, {}, outcome.links, { lang })
              : say(WORKBENCH.noResult, lang)}
          </p>
        )}
      </div>
      <RowButtons {...props} section="requirements" />
    </div>
  );
}
