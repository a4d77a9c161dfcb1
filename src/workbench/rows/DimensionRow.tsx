import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import { HEADERS, WORKBENCH } from '../../i18n/workbench.ts';
import { limitsText } from '../analysis/figures.ts';
import { patched } from '../state/design.ts';
import type { Design } from '../state/design.ts';
import type { DimensionOutcome } from '../state/evaluate.ts';
import { DimensionDetails } from './DimensionDetails.tsx';
import { NameField, RowButtons, rowEditor } from './row-parts.tsx';
import type { RowProps } from './row-parts.tsx';

interface Props extends RowProps<'dimensions'> {
  outcome: DimensionOutcome;
  colour: string | undefined;
  /** Whether the dimension is on the same part as the row above. */
  continues: boolean;
}

const IN_ROW = ['size', 'part', 'label', 'fixed'];

/** A column of sizes, from this row downwards; undefined when it is longer than the rows that are left. */
function filledDown(design: Design, id: number, sizes: string[]): Design | undefined {
  const rows = design.dimensions.slice(design.dimensions.findIndex((item) => item.id === id));
  if (sizes.length > rows.length) return undefined;
  return sizes.reduce((result, size, index) => patched(result, 'dimensions', rows[index]!.id, { size }), design);
}

/** One dimension, with its limits as they were read. */
export function DimensionRow(props: Props): JSX.Element {
  const { item, lang, outcome, colour, continues, actions } = props;
  const [isOpened, setOpened] = useState(false);
  const editor = rowEditor('dimensions', props, item.entry.size === '' ? undefined : outcome.fault);
  const isOpen = isOpened || (outcome.fault !== undefined && outcome.fault.path[2] !== 'size');
  const hasSettings = Object.keys(item.entry).some((key) => !IN_ROW.includes(key));
  const settings = say(WORKBENCH.settings, lang, { name: item.name });

  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain').trimEnd() ?? '';
    const filled =
      text.includes('\n') && !text.includes('\t') && filledDown(actions.current(), item.id, text.split(/\r?\n/));
    if (!filled) return;
    event.preventDefault();
    actions.edit(() => filled);
  };
  return (
    <div class={`wb-row wb-dimension${continues ? ' continues' : ''}`} role="group" aria-label={item.name}>
      <span class={`wb-swatch ${colour ?? ''}`} />
      <NameField {...props} />
      {editor.cell('size', {
        area: 'size',
        placeholder: say(WORKBENCH.sizeExample, lang),
        onText: (size = '') => editor.patch({ size }, 'size'),
        input: { onPaste },
      })}
      <p class="wb-read">{outcome.fault ? '' : limitsText(outcome.dimension.size, lang)}</p>
      {editor.cell('part', { area: 'part' })}
      {editor.cell('label', { area: 'label' })}
      <label class="wb-cell wb-fixed">
        <input
          type="checkbox"
          checked={item.entry.fixed === true}
          onChange={({ currentTarget }) => editor.patch({ fixed: currentTarget.checked || undefined })}
        />
        <span>{say(HEADERS.fixed, lang)}</span>
      </label>
      <RowButtons {...props} section="dimensions">
        <button
          type="button"
          class={`button quiet wb-more${hasSettings ? ' set' : ''}`}
          aria-expanded={isOpen}
          aria-label={settings}
          title={settings}
          onClick={() => setOpened(!isOpen)}
        />
      </RowButtons>
      {isOpen && <DimensionDetails {...props} editor={editor} onFocus={() => setOpened(true)} />}
    </div>
  );
}
