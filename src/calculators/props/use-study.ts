import { useMemo } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { buildChains } from '../../study/build-chains.ts';
import type { StudyFile } from '../../study/schema/study.ts';
import type { Study } from '../../study/study.ts';

/** What a lesson hands to a calculator: `<Calculator {...study.props} client:visible />`. */
export interface StudyProps {
  file: StudyFile;
  lang: Language;
}

/** The study of a checked file, built once. */
export function useStudy(file: StudyFile): Study {
  return useMemo(() => buildChains(file), [file]);
}
