import type { Language } from '../../i18n/language.ts';
import type { Study } from '../../core/study/study.ts';
import type { Solved } from '../state/evaluate.ts';

/** What every view of one requirement is given. */
export interface ViewProps {
  solved: Solved;
  study: Study;
  /** The colour class of each link. */
  colours: ReadonlyMap<string, string>;
  lang: Language;
}
