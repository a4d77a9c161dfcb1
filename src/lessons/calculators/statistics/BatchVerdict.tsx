import type { JSX } from 'preact';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { say, type Language, type Message } from '../../../i18n/language.ts';
import { BATCHES } from '../../../i18n/statistics.ts';
import type { BatchFault } from '../../../core/solver/semi-quadratic.ts';

interface Props {
  lang: Language;
  faults: BatchFault[];
  titles: [accepted: Message, refused: Message];
}

/** Whether a batch is accepted, and if not, why. */
export function BatchVerdict({ lang, faults, titles: [accepted, refused] }: Props): JSX.Element {
  const sound = faults.length === 0;
  return (
    <Verdict tone={sound ? 'good' : 'bad'} title={say(sound ? accepted : refused, lang)}>
      {sound ? say(BATCHES.sound, lang) : faults.map((fault) => say(BATCHES[fault], lang)).join(' ')}
    </Verdict>
  );
}
