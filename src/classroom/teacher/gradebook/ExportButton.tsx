import type { JSX } from 'preact';
import type { Person } from '../../api/classes/person.ts';
import type { ExportFormat } from '../../api/gradebook/export-marks.ts';
import { extensionOf } from '../../../export/extension-of.ts';
import { EXPORTS } from '../../../i18n/teach.ts';
import { request } from '../../shared/api.ts';
import { useAction } from '../../shared/Form.tsx';
import { usePortal } from '../../shared/portal.ts';
import { DialogButton } from '../Dialog.tsx';
import { TaskBar } from '../TaskBar.tsx';
import { saveFile } from '../../../ui/pick/save-file.ts';

interface Props {
  label: string;
  path: string;
  /** The file's name, without its extension. */
  name: string;
  students: Person[];
}

const IDENTIFIERS: Record<ExportFormat, keyof Person | undefined> = {
  xlsx: undefined,
  csv: undefined,
  'moodle-email': 'email',
  'moodle-id': 'idNumber',
};

/** Offers the marks in each format, and says who would be missing from Moodle's. */
export function ExportButton({ label, path, name, students }: Props): JSX.Element {
  const { lang, word } = usePortal();
  const { isBusy, failure, run } = useAction();
  async function save(format: ExportFormat): Promise<void> {
    const file = await request(lang, 'GET', `${path}?format=${format}`, undefined, (response) => response.blob());
    saveFile(`${name}${IDENTIFIERS[format] ? ' (Moodle)' : ''}.${extensionOf(file)}`, file);
  }
  return (
    <DialogButton label={label}>
      {() => (
        <>
          {(Object.keys(IDENTIFIERS) as ExportFormat[]).map((format) => {
            const key = IDENTIFIERS[format];
            const missing = key ? students.filter((student) => !student[key]).length : 0;
            return (
              <button
                type="button"
                class="button export-option"
                disabled={key && missing === students.length}
                onClick={() => run(() => save(format))}
              >
                {word(EXPORTS[format])}
                <span class="hint">
                  {missing > 0
                    ? word(EXPORTS.missing, { count: missing })
                    : word(EXPORTS[key ? 'moodleText' : format === 'csv' ? 'csvText' : 'xlsxText'])}
                </span>
              </button>
            );
          })}
          <p class="hint">{word(EXPORTS.moodleAdvice)}</p>
          {isBusy && <TaskBar lang={lang} tasks={['export']} />}
          {failure}
        </>
      )}
    </DialogButton>
  );
}
