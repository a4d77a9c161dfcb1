import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Readouts } from '../../../ui/controls/Readouts.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { Verdict } from '../../../ui/controls/Verdict.tsx';
import { FITS } from '../../../i18n/fits.ts';
import { CLASSES, FIT_OUTCOMES } from '../../../i18n/iso-fits.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { exact } from '../../../core/solver/exact.ts';
import { className, classNamed, classSize, type ToleranceClass } from '../../../core/solver/iso286/classes.ts';
import { fitOf } from '../../../core/solver/solve.ts';
import { Calculator } from '../common/Calculator.tsx';
import { ClassSelect } from './ClassSelect.tsx';
import { DiameterField } from './DiameterField.tsx';
import { clearanceOf } from './fit.ts';
import { FitDiagram } from './FitDiagram.tsx';
import { deviationText } from './zones.ts';
import './fits.css';

interface Props {
  lang: Language;
  size: number;
  /** Fits such as `H7/g6`; the first is shown at the start. */
  examples: [string, ...string[]];
}

type Pair = [hole: ToleranceClass, shaft: ToleranceClass];

const pairOf = (fit: string): Pair => fit.split('/').map(classNamed) as Pair;

/** Any hole class with any shaft class, at any size: their zones, the extreme clearances and the kind of fit. */
export function FitExplorer({ lang, size, examples }: Props): JSX.Element {
  const [nominal, setNominal] = useState(exact(size));
  const [pair, setPair] = useState(pairOf(examples[0]));
  const [hole, shaft] = pair.map((toleranceClass) => classSize(nominal, toleranceClass));
  const fit = pair.map(className).join('/');
  const clearance = hole && shaft && clearanceOf(hole, shaft);

  return (
    <Calculator name="fit-explorer">
      <Toggles
        label={say(CLASSES.examples, lang)}
        options={examples.map((value) => ({ value, label: value }))}
        value={fit}
        onChange={(example) => setPair(pairOf(example))}
      />
      <div class="size-fields">
        <DiameterField lang={lang} value={nominal} onValue={setNominal} />
        <ClassSelect lang={lang} value={pair[0]} onChange={(chosen) => setPair([chosen, pair[1]])} />
        <ClassSelect lang={lang} value={pair[1]} onChange={(chosen) => setPair([pair[0], chosen])} />
      </div>
      <FitDiagram lang={lang} hole={hole} shaft={shaft} />
      <Readouts
        items={[
          [say(CLASSES.least, lang), clearance ? deviationText(clearance.min, lang) : '—'],
          [say(CLASSES.greatest, lang), clearance ? deviationText(clearance.max, lang) : '—'],
          [say(CLASSES.both, lang), clearance ? micrometreText(clearance.tolerance, lang) : '—'],
        ]}
      />
      {clearance ? (
        <Verdict title={`Ø${formatNumber(nominal, lang)}\u00a0${fit}, ${say(FITS[fitOf(clearance)], lang)}.`}>
          {say(FIT_OUTCOMES[fitOf(clearance)], lang, {
            tightest: micrometreText(clearance.min.abs(), lang, { atMost: 2 }),
            loosest: micrometreText(clearance.max.abs(), lang, { atMost: 2 }),
          })}
        </Verdict>
      ) : (
        <Verdict tone="partial" title={say(CLASSES.undefined, lang, { name: className(pair[hole ? 1 : 0]) })}>
          {say(CLASSES.undefinedWhy, lang)}
        </Verdict>
      )}
    </Calculator>
  );
}
