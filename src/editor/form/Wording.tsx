import type { JSX } from 'preact';
import { FORM } from '../../i18n/editor.ts';
import type { Language } from '../../i18n/language.ts';
import { WORKBENCH } from '../../i18n/workbench.ts';
import { SelectField } from '../../ui/fields/fields.tsx';
import { keysAt } from '../source/data.ts';
import { proseAt, setProse } from '../source/typed.ts';
import { ChoiceCell, ProseCell } from './cells.tsx';
import { useForm } from './form-context.ts';
import { Section } from './rows.tsx';

const STATEMENT = ['statement'];

/** The title and the statement, into which a drawn value can be put. */
export function Wording({ onWriting }: { onWriting: (lang: Language) => void }): JSX.Element {
  const form = useForm();
  const { data, word } = form;
  const variables = keysAt(data, ['variables']);

  function insert(name: string, button: HTMLElement): void {
    const area = button.closest('section')!.querySelector('textarea')!;
    const [text, start] = [proseAt(data, STATEMENT, form), area.selectionStart];
    const after = text.slice(area.selectionEnd);
    const head = `${text.slice(0, start)}$${name}${/^[A-Za-z\d]/.test(after) ? ' ' : ''}`;
    form.edit((source) => setProse(source, STATEMENT, head + after, form));
    area.focus();
    setTimeout(() => area.setSelectionRange(head.length, head.length));
  }

  return (
    <Section title={FORM.wording}>
      <div class="ed-cells">
        <ProseCell path={['title']} label={FORM.title} area="long" />
        <SelectField
          label={word(FORM.writing)}
          value={form.writing}
          options={{ fr: 'Français', en: 'English' }}
          onChoose={onWriting}
        />
        <ChoiceCell path={['unit']} label={WORKBENCH.unit} area="short" usual="mm" options={{ mm: 'mm', in: 'in' }} />
      </div>
      <div class="ed-cells">
        <ProseCell path={STATEMENT} label={FORM.statement} rows={4} />
      </div>
      {variables.length > 0 && (
        <details class="ed-insert">
          <summary>{word(FORM.insert)}</summary>
          <div class="button-row">
            {variables.map((name) => (
              <button type="button" class="button small" onClick={({ currentTarget }) => insert(name, currentTarget)}>
                {name}
              </button>
            ))}
          </div>
        </details>
      )}
    </Section>
  );
}
