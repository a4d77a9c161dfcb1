import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MicrometreSlider } from '../../../ui/controls/MicrometreSlider.tsx';
import { say, type Language } from '../../../i18n/language.ts';
import { DEMANDS, METHODS } from '../../../i18n/method-choice.ts';
import { STATISTICS } from '../../../i18n/statistics.ts';
import { micrometreText } from '../../../core/notation/micrometres.ts';
import { batchOf } from '../../../core/solver/batch.ts';
import { exact, settle } from '../../../core/solver/exact.ts';
import { sigmaOf } from '../../../core/solver/scatter.ts';
import { batchLimitsOf } from '../../../core/solver/semi-quadratic.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StatisticalProps } from '../props/statistical-chain.ts';
import { compared, receptionOf, type Compared } from './compared.ts';
import './choice.css';

const TONES = { accepted: 'good', unsettled: 'partial', refused: 'bad' };

function demandOf({ id, equalShare, link }: Compared, lang: Language): string {
  const share = micrometreText(equalShare, lang);
  if (link.size.inertia) return say(DEMANDS.inertia, lang, { share });
  if (id === 'quadratic')
    return say(DEMANDS.centred, lang, { share, sigma: micrometreText(settle(sigmaOf(link)), lang) });
  if (id !== 'semi-quadratic') return say(DEMANDS.parts, lang, { share });
  const { sigma, settingRange } = batchLimitsOf(link);
  const [ceiling, offset] = [sigma, settingRange.div(2)].map((value) => micrometreText(value, lang));
  return say(DEMANDS.setting, lang, { share, sigma: ceiling!, offset: offset! });
}

/** What each method asks of production when it has the whole budget, and whether it would take a given batch. */
export function ProductionDemands({ lang, chain }: StatisticalProps): JSX.Element {
  const given = useUnpacked(chain);
  const methods = useMemo(() => compared(given), [given]);
  const [sigma, setSigma] = useState(exact(0.004));
  const [offset, setOffset] = useState(exact(0));
  return (
    <Calculator name="production-demands">
      <div class="control-grid">
        <MicrometreSlider
          lang={lang}
          label={say(STATISTICS.batchSigma, lang)}
          value={sigma}
          range={[0.001, 0.01, 0.0005]}
          onInput={setSigma}
        />
        <MicrometreSlider
          lang={lang}
          label={say(STATISTICS.offset, lang)}
          value={offset}
          range={[0, 0.015, 0.0005]}
          onInput={setOffset}
        />
      </div>
      <ul class="demands" aria-live="polite">
        {methods.map((one) => {
          const reception = receptionOf(one, batchOf(offset, sigma));
          return (
            <li aria-atomic="true">
              <strong>{say(METHODS[one.id], lang)}</strong>
              <span class={`badge ${TONES[reception]}`}>{say(DEMANDS[reception], lang)}</span>
              <span>{demandOf(one, lang)}</span>
            </li>
          );
        })}
      </ul>
    </Calculator>
  );
}
