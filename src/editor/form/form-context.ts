import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import type { Message } from '../../i18n/language.ts';
import type { Paper } from '../../paper/paper.ts';
import type { Study } from '../../core/study/study.ts';
import type { Languages } from '../source/typed.ts';
import type { Finding } from '../state/findings.ts';
import type { DraftActions } from '../state/use-drafts.ts';

export interface FormState extends Languages {
  data: unknown;
  findings: Finding[];
  /** The last good variant, and its paper. */
  study?: Study;
  paper?: Paper;
  /** The file has no error, so that changes may be worked out from it. */
  isSound: boolean;
  edit: DraftActions['edit'];
}

export const FormContext = createContext<FormState | undefined>(undefined);

/** What every part of the form works on. */
export function useForm(): FormState & { word(message: Message, values?: Parameters<typeof say>[2]): string } {
  const form = useContext(FormContext)!;
  return { ...form, word: (message, values) => say(message, form.lang, values) };
}
