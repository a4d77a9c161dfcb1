import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { faceName } from '../../paper/part-names.ts';
import { FORM } from '../../i18n/editor.ts';
import { HEADERS } from '../../i18n/workbench.ts';
import { METHOD_NAMES } from '../../i18n/methods.ts';
import { KEYS, kindNamed, METHOD_KEYS, METHOD_KINDS } from '../../core/methods/keys.ts';
import { forDisplay, formatNumber } from '../../core/notation/format.ts';
import { solve } from '../../core/solver/solve.ts';
import { optionsOf } from '../../ui/fields/fields.tsx';
import { addCondition } from '../source/condition.ts';
import { freeName, keysAt, namesIn, textAt, valueAt } from '../source/data.ts';
import { removeRequirement, renameEntry } from '../source/names.ts';
import { ChainSum, FacePicker } from '../start/FacePicker.tsx';
import { ChoiceCell, ProseCell, RemoveButton, ValueCell } from './cells.tsx';
import { useForm } from './form-context.ts';
import { AddButton, NameCell, Row, Section } from './rows.tsx';

/** What the solver makes of a requirement in the variant on show. */
function Outcome({ name }: { name: string }): JSX.Element | null {
  const { study, lang, word } = useForm();
  const requirement = study?.requirements.get(name);
  if (!study || !requirement) return null;
  const { route, links } = requirement;
  const { min, max, met, margin } = solve(requirement);
  const [low, high] = [min, max].map((limit) => formatNumber(forDisplay(limit), lang)) as [string, string];
  const face = (id: string): string => faceName(study.mechanism!, id, lang);
  return (
    <>
      {route && <p class="hint">{word(FORM.between, { from: face(route.from), to: face(route.to) })}</p>}
      <p class="ed-outcome">
        {route && <ChainSum mechanism={study.mechanism!} condition={{ ...route, name }} lang={lang} />}
        {!links.some(({ size }) => size.bare) && (
          <span>
            {word(FORM.result, { min: low, max: high, unit: study.unit })}{' '}
            {margin && <span class={`badge ${met ? 'good' : 'partial'}`}>{word(met ? FORM.met : FORM.unmet)}</span>}
          </span>
        )}
      </p>
    </>
  );
}

function RequirementRow({ name }: { name: string }): JSX.Element {
  const { data, lang, study, edit } = useForm();
  const path = ['requirements', name];
  const hasFaces = valueAt(data, [...path, 'from']) !== undefined;
  // The form has the numbers that the method always takes; its other keys are written in the YAML.
  const numbers = KEYS[kindNamed(textAt(data, [...path, 'method']))].keys
    .filter((key) => key.type === 'number')
    .filter(({ needs }) => !needs);
  const setMethod = (method: string): void =>
    edit((source) => {
      source.set([...path, 'method'], method === METHOD_KINDS[0] ? undefined : method);
      for (const key of METHOD_KEYS) source.set([...path, key.name], undefined);
    });
  return (
    <Row
      {...{ path, name }}
      cells={['label', 'min', 'max', ...(hasFaces ? [] : ['chain']), ...numbers.map((key) => key.name)]}
      buttons={<RemoveButton name={name} onRemove={() => edit((source) => removeRequirement(source, name))} />}
    >
      <NameCell
        name={name}
        taken={namesIn(data)}
        rename={(source, next) => renameEntry(source, 'requirements', name, next, study)}
      />
      <ProseCell path={[...path, 'label']} label={HEADERS.label} area="long" />
      {!hasFaces && (
        <ValueCell path={[...path, 'chain']} label={HEADERS.chain} area="long" placeholder="a1 - a2" isText isNeeded />
      )}
      <span class="ed-break" />
      <ValueCell path={[...path, 'min']} label={HEADERS.min} area="short" />
      <ValueCell path={[...path, 'max']} label={HEADERS.max} area="short" />
      <ChoiceCell
        path={[...path, 'method']}
        label={HEADERS.method}
        usual={METHOD_KINDS[0]}
        options={optionsOf(METHOD_NAMES, lang)}
        onChoose={setMethod}
      />
      {numbers.map((key) => (
        <ValueCell
          key={key.name}
          path={[...path, key.name]}
          label={HEADERS[key.name]}
          area="short"
          placeholder={formatNumber(key.usual, lang)}
        />
      ))}
      <Outcome name={name} />
    </Row>
  );
}

/** The requirements, which are added by their chain or on the drawing. */
export function Requirements(): JSX.Element {
  const { data, lang, study, edit, word } = useForm();
  const [isPicking, setPicking] = useState(false);
  const mechanism = study?.mechanism;
  const addChain = (): void => {
    const name = freeName(namesIn(data), (rank) => (rank <= 8 ? `J${'abcdefgh'[rank - 1]}` : `J${rank}`));
    edit((source) =>
      source.set(['requirements', name], { chain: keysAt(data, ['dimensions']).slice(0, 2).join(' - ') }),
    );
  };
  return (
    <Section title={FORM.requirements}>
      {keysAt(data, ['requirements']).map((name) => (
        <RequirementRow name={name} />
      ))}
      <div class="button-row">
        {mechanism && (
          <button
            type="button"
            class="button small ed-pick"
            aria-expanded={isPicking}
            onClick={() => setPicking(!isPicking)}
          >
            <span aria-hidden="true">+</span> {word(FORM.addOnDrawing)}
          </button>
        )}
        <AddButton label={FORM.addChain} onAdd={addChain} />
      </div>
      {mechanism && isPicking && (
        <FacePicker
          {...{ mechanism, lang }}
          taken={namesIn(data)}
          action={FORM.addCondition}
          onPicked={(condition) => {
            edit((source) => addCondition(source, mechanism, condition, lang));
            document.querySelector<HTMLElement>('.ed-pick')!.focus();
            setPicking(false);
          }}
        />
      )}
    </Section>
  );
}
