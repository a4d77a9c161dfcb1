import type { Language } from '../../../i18n/language.ts';
import type { StudyFile } from '../../../core/study/schema/study.ts';
import type { Study } from '../../../core/study/study.ts';
import type { Packed } from './packed.ts';

/** The part of a study that calculators use. The file's own entries give the labels of the dimensions. */
export interface ShownStudy extends Pick<Study, 'mechanism' | 'dimensions' | 'requirements'> {
  file: Pick<StudyFile, 'dimensions'>;
}

/** What a lesson hands to a calculator that needs the whole study: `<Calculator {...study.props} client:visible />`. */
export interface StudyProps {
  lang: Language;
  study: Packed<ShownStudy>;
}

/** A study without the parts that no calculator uses. */
export function shownStudy({ mechanism, dimensions, requirements, file }: Study): ShownStudy {
  return { mechanism, dimensions, requirements, file: { dimensions: file.dimensions } };
}
