import type { JSX } from 'preact';
import { NumberField } from '../../../ui/controls/NumberField.tsx';
import { CLASSES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import type { Exact } from '../../../core/solver/exact.ts';
import { LARGEST_SIZE, sizeStep } from '../../../core/solver/iso286/grades.ts';

interface Props {
  lang: Language;
  value: Exact;
  onValue: (value: Exact) => void;
}

/** A nominal diameter, which must lie within the ISO tables. */
export function DiameterField(props: Props): JSX.Element {
  const refuse = (size: Exact): string | undefined =>
    sizeStep(size) ? undefined : say(CLASSES.offTables, props.lang, { max: LARGEST_SIZE });
  return <NumberField {...props} label={say(CLASSES.size, props.lang)} refuse={refuse} />;
}
