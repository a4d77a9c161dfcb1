import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { saveFile } from '../../ui/pick/save-file.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { TRANSFER } from '../../i18n/progress.ts';
import type { LearnerRecord } from './course.ts';
import { readProgressFile, writeProgressFile } from './progress-file.ts';
import { storeRecord } from './stored-record.ts';

interface Props {
  record: LearnerRecord;
  lang: Language;
  onImport: () => void;
}

/** Export to a file and import from one. */
export function Transfer({ record, lang, onImport }: Props): JSX.Element {
  const [remark, setRemark] = useState<{ tone: string; text: string }>();
  const picker = useRef<HTMLInputElement>(null);
  const tell = (tone: string, key: keyof typeof TRANSFER, values?: Record<string, string | number>): void =>
    setRemark({ tone, text: say(TRANSFER[key], lang, values) });

  function exportFile(): void {
    const { text, isWhole } = writeProgressFile(record);
    const name = `maillon-progress-${new Date().toISOString().slice(0, 10)}.json`;
    saveFile(name, new Blob([text], { type: 'application/json' }));
    tell(isWhole ? 'good' : 'partial', isWhole ? 'exported' : 'trimmed', { name });
  }

  async function importFile(input: HTMLInputElement): Promise<void> {
    const [file] = input.files!;
    if (!file) return;
    const read = await readProgressFile(file).catch(() => ({ refusal: 'unreadable' as const }));
    // The input is cleared, or choosing the same file again would do nothing.
    input.value = '';
    if ('refusal' in read) return tell('bad', read.refusal, { name: file.name });
    const { lessons, exercises } = read.record;
    const lost = storeRecord(read.record);
    onImport();
    if (lost > 0) tell('partial', 'partly', { lost, count: lessons.size + exercises.size });
    else tell('good', 'imported', { lessons: lessons.size, exercises: exercises.size });
  }

  return (
    <>
      <p class="hint">{say(TRANSFER.intro, lang)}</p>
      <div class="button-row">
        <button
          type="button"
          class="button"
          disabled={record.lessons.size + record.exercises.size === 0}
          onClick={exportFile}
        >
          {say(TRANSFER.export, lang)}
        </button>
        <button type="button" class="button" onClick={() => picker.current!.click()}>
          {say(TRANSFER.import, lang)}
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={(event) => importFile(event.currentTarget)}
        />
      </div>
      <div role="status">{remark && <p class={`status ${remark.tone}`}>{remark.text}</p>}</div>
    </>
  );
}
