import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ExportPanel } from '../../export/panel/ExportPanel.tsx';
import { BUNDLED_MECHANISMS } from '../../ui/pick/bundled-mechanisms.ts';
import { SHARE } from '../../i18n/editor.ts';
import { say } from '../../i18n/language.ts';
import type { Language } from '../../i18n/language.ts';
import { parseStudy } from '../../core/study/parse-study.ts';
import { StudyError } from '../../core/study/study-error.ts';
import { orFault } from '../state/or-fault.ts';
import { fileNameOf } from './file-name.ts';

/** Worksheets and a SCORM package of the draft. Their panel is fetched when it is first opened. */
export function PaperPanel({ text, lang }: { text: string; lang: Language }): JSX.Element {
  const [loaded, setLoaded] = useState<{ Panel?: typeof ExportPanel }>();
  useEffect(() => {
    import('../../export/panel/ExportPanel.tsx').then(
      (module) => setLoaded({ Panel: module.ExportPanel }),
      () => setLoaded({}),
    );
  }, []);
  const parsed = useMemo(() => orFault(() => parseStudy(text, BUNDLED_MECHANISMS)), [text]);
  if (parsed instanceof StudyError) return <p class="status partial">{say(SHARE.mendFirst, lang)}</p>;
  if (!loaded?.Panel)
    return <p class={loaded ? 'status bad' : 'hint'}>{say(loaded ? SHARE.unloaded : SHARE.loading, lang)}</p>;
  return <loaded.Panel exercises={[{ id: fileNameOf(text, lang), file: parsed.file }]} lang={lang} />;
}
