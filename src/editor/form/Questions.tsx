import type { JSX } from 'preact';
import { FORM, KINDS, TOPICS } from '../../i18n/editor.ts';
import { NAME_MARKS } from '../../i18n/phrase.ts';
import { optionsOf, SelectField } from '../../ui/fields/fields.tsx';
import { freeName, keysAt, listAt, textAt } from '../source/data.ts';
import { addQuestion, changeKind, freeLinks, kindAt, subjectsFor } from '../source/questions.ts';
import type { Kind } from '../source/questions.ts';
import { ChoiceCell, FlagCell, ProseCell, RemoveButton, Tick, ValueCell } from './cells.tsx';
import { useForm } from './form-context.ts';
import { AddButton, Row, Section } from './rows.tsx';

const MARKS = new RegExp(`[${NAME_MARKS.join('')}]`, 'g');
const listed = (values: string[]): Record<string, string> => Object.fromEntries(values.map((value) => [value, value]));

/** What a question is about, and whatever else its kind needs. */
function Subject({ id, kind }: { id: string; kind: string }): JSX.Element {
  const { data, lang, study, edit, word } = useForm();
  const at = (key: string): string[] => ['questions', id, key];
  const links = freeLinks(study, textAt(data, at('of')));
  const chosen = listAt(data, at('free')).map(String);
  const free = chosen.length > 0 ? chosen : links;
  const setSubject = (of: string): void =>
    edit((source) => {
      source.set(at('of'), of);
      source.set(at('free'), undefined);
      if (kind === 'dimension') source.set(at('unknown'), freeLinks(study, of).at(-1) ?? '');
    });
  const setTopic = (about: string): void =>
    edit((source) => {
      source.set(at('about'), about);
      source.set(at('batchesChecked'), about === 'method' ? false : undefined);
    });
  const setFree = (link: string, isFree: boolean): void => {
    const next = isFree ? [...free, link] : free.filter((other) => other !== link);
    edit((source) => source.set(at('free'), next.length > 0 ? next : undefined));
  };
  return (
    <>
      <ChoiceCell
        path={at('of')}
        label={FORM.of}
        area="short"
        options={listed(subjectsFor(kind, data))}
        onChoose={setSubject}
      />
      {kind === 'dimension' && (
        <ChoiceCell path={at('unknown')} label={FORM.unknown} area="short" options={listed(links)} />
      )}
      {kind === 'choice' && (
        <ChoiceCell
          path={at('about')}
          label={FORM.topic}
          area="long"
          options={optionsOf(TOPICS, lang)}
          onChoose={setTopic}
        />
      )}
      {textAt(data, at('about')) === 'method' && (
        <FlagCell path={at('batchesChecked')} label={FORM.batchesChecked} isNeeded />
      )}
      {kind === 'allocation' && (
        <fieldset class="ed-free">
          <legend>{word(FORM.free)}</legend>
          {[...new Set([...links, ...free])].map((link) => (
            <Tick label={link} checked={free.includes(link)} onTick={(isFree) => setFree(link, isFree)} />
          ))}
        </fieldset>
      )}
    </>
  );
}

function Options({ id }: { id: string }): JSX.Element {
  const { data, edit, word } = useForm();
  const path = ['questions', id, 'options'];
  const ids = keysAt(data, path);
  const next = freeName(ids, (rank) => (rank <= 26 ? String.fromCharCode(64 + rank) : `A${rank}`));
  return (
    <div class="ed-list">
      {ids.map((option) => (
        <div class="ed-cells" role="group" aria-label={word(FORM.option, { id: option })}>
          <ProseCell path={[...path, option, 'text']} label={word(FORM.option, { id: option })} isNeeded />
          <ProseCell path={[...path, option, 'why']} label={FORM.why} />
          <FlagCell path={[...path, option, 'correct']} label={FORM.correct} />
          <RemoveButton name={option} onRemove={() => edit((source) => source.set([...path, option], undefined))} />
        </div>
      ))}
      <button
        type="button"
        class="button small quiet"
        onClick={() => edit((source) => source.set([...path, next], { text: '' }))}
      >
        <span aria-hidden="true">+</span> {word(FORM.addOption)}
      </button>
    </div>
  );
}

function Hints({ id }: { id: string }): JSX.Element {
  const { data, edit, word } = useForm();
  const path = ['questions', id, 'hints'];
  const hints = listAt(data, path);
  const add = (): void =>
    edit((source) => (hints.length > 0 ? source.set([...path, hints.length], '') : source.set(path, [''])));
  return (
    <div class="ed-list">
      {hints.map((_, index) => {
        const name = word(FORM.hint, { number: index + 1 });
        const remove = (): void => edit((source) => source.set(hints.length > 1 ? [...path, index] : path, undefined));
        return (
          <div class="ed-cells">
            <ProseCell path={[...path, index]} label={name} isNeeded />
            <RemoveButton name={name} onRemove={remove} />
          </div>
        );
      })}
      <button type="button" class="button small quiet" onClick={add}>
        <span aria-hidden="true">+</span> {word(FORM.addHint)}
      </button>
    </div>
  );
}

function QuestionRow({ id, index }: { id: string; index: number }): JSX.Element {
  const { data, lang, study, paper, edit, word } = useForm();
  const [path, kind, name] = [['questions', id], kindAt(data, id), word(FORM.question, { number: index + 1 })];
  const standard = paper?.questions.find((question) => question.id === id)?.prompt.replace(MARKS, '');
  const prompt = <ProseCell path={[...path, 'prompt']} label={FORM.prompt} area="full" placeholder={standard} />;
  const kinds: Record<string, string> = optionsOf(KINDS, lang);

  function raise({ currentTarget }: { currentTarget: HTMLElement }): void {
    const above = currentTarget.closest('.ed-row')!.previousElementSibling!;
    edit((source) => source.raise(path));
    above.querySelector<HTMLElement>('.ed-buttons button')!.focus();
  }
  const up = word(FORM.raise, { name });
  return (
    <Row
      {...{ path, name }}
      cells={['points', 'prompt', ...(kind === 'value' ? ['within'] : [])]}
      buttons={
        <>
          {index > 0 && (
            <button type="button" class="button small quiet ed-icon" aria-label={up} title={up} onClick={raise}>
              ↑
            </button>
          )}
          <RemoveButton name={name} onRemove={() => edit((source) => source.set(path, undefined))} />
        </>
      }
      more={
        <>
          {kind !== 'options' && prompt}
          {kind === 'value' && <ValueCell path={[...path, 'within']} label={FORM.within} />}
          <Hints id={id} />
        </>
      }
    >
      <SelectField
        label={name}
        area="long"
        value={kind}
        options={Object.hasOwn(kinds, kind) ? kinds : { ...kinds, [kind]: kind }}
        onChoose={(next) => edit((source) => changeKind(source, id, next as Kind, lang, study))}
      />
      {kind !== 'options' && <Subject id={id} kind={kind} />}
      <ValueCell path={[...path, 'points']} label={FORM.points} area="points" placeholder="1" />
      {kind === 'options' && (
        <>
          {prompt}
          <Options id={id} />
        </>
      )}
    </Row>
  );
}

/** The questions, in their order. */
export function Questions(): JSX.Element {
  const { data, lang, study, edit } = useForm();
  const kind = keysAt(data, ['requirements']).length > 0 ? 'value' : 'options';
  return (
    <Section title={FORM.questions} hint={FORM.questionsHint}>
      {keysAt(data, ['questions']).map((id, index) => (
        <QuestionRow id={id} index={index} />
      ))}
      <AddButton label={FORM.addQuestion} onAdd={() => edit((source) => addQuestion(source, kind, lang, study))} />
    </Section>
  );
}
