import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BUNDLED_MECHANISMS } from '../../ui/pick/bundled-mechanisms.ts';
import { FORM } from '../../i18n/editor.ts';
import { listOf } from '../../i18n/phrase.ts';
import { HEADERS, MODELS } from '../../i18n/workbench.ts';
import { formatSize } from '../../core/notation/format.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { optionsOf } from '../../ui/fields/fields.tsx';
import { freeName, keysAt, namesIn, sizePath, textAt } from '../source/data.ts';
import { renameEntry } from '../source/names.ts';
import { canVary, vary } from '../source/vary.ts';
import type { Varied } from '../source/vary.ts';
import { orFault } from '../state/or-fault.ts';
import { ChoiceCell, FlagCell, ProseCell, RemoveButton, ValueCell } from './cells.tsx';
import { useForm } from './form-context.ts';
import { AddButton, NameCell, Row, Section } from './rows.tsx';

function SizeRow({ name }: { name: string }): JSX.Element {
  const { data, lang, study, isSound, edit, word } = useForm();
  const [last, setLast] = useState<Varied & { name: string }>();
  const [path, target] = [['dimensions', name], sizePath(data, name)];
  const [size, drawn] = [textAt(data, target), study?.dimensions.get(name)?.size];
  const varied = last?.name === name && (size.includes('$') || !(last.nominal || last.tolerance)) ? last : undefined;

  function makeVary({ currentTarget }: { currentTarget: HTMLElement }): void {
    currentTarget.closest('.ed-row')!.querySelectorAll('input')[1]!.focus();
    edit((source) => {
      // The variant on screen may be one keystroke out of date, so the text is parsed again.
      const fresh = orFault(() => parseStudy(String(source), BUNDLED_MECHANISMS).variant());
      if (!(fresh instanceof StudyError)) setLast({ ...vary(source, name, fresh), name });
    });
  }
  const notes = [
    drawn && size.includes('$') && word(FORM.drawn, { value: formatSize(drawn, lang) }),
    varied && !varied.nominal && !size.trim().startsWith('$') && word(FORM.nominalStays),
    varied?.followers.length && word(FORM.follows, { names: listOf(varied.followers, lang) }),
  ].filter(Boolean);

  return (
    <Row
      {...{ path, name }}
      cells={['size', 'label']}
      buttons={<RemoveButton name={name} onRemove={() => edit((source) => source.set(path, undefined))} />}
      more={
        <>
          <ChoiceCell
            path={[...path, 'model']}
            label={FORM.model}
            usual="quadratic"
            options={optionsOf(MODELS, lang)}
          />
          <FlagCell path={[...path, 'fixed']} label={FORM.fixed} />
          <FlagCell path={[...path, 'lookup']} label={FORM.lookup} />
        </>
      }
    >
      <NameCell
        name={name}
        taken={namesIn(data)}
        rename={(source, next) => renameEntry(source, 'dimensions', name, next, study)}
      />
      <ValueCell
        path={[...path, 'size']}
        target={target}
        label={HEADERS.size}
        placeholder={word(FORM.sizeExample)}
        isText
        isNeeded
      />
      <ProseCell path={[...path, 'label']} label={HEADERS.label} area="long" />
      <button type="button" class="button small ed-vary" disabled={!canVary(size) || !isSound} onClick={makeVary}>
        {word(FORM.vary)}
      </button>
      {notes.length > 0 && <p class="hint">{notes.join(' ')}</p>}
    </Row>
  );
}

/** The dimensions. */
export function Sizes(): JSX.Element {
  const { data, lang, edit } = useForm();
  const name = freeName(namesIn(data), (rank) => `a${rank}`);
  const size = lang === 'fr' ? '10 ±0,1' : '10 ±0.1';
  return (
    <Section title={FORM.sizes} hint={FORM.sizesHint}>
      {keysAt(data, ['dimensions']).map((one) => (
        <SizeRow name={one} />
      ))}
      <AddButton label={FORM.addSize} onAdd={() => edit((source) => source.set(['dimensions', name], size))} />
    </Section>
  );
}
