import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Slider } from '../../../ui/controls/Slider.tsx';
import { HYPOTHESES } from '../../../i18n/inertial.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { printer } from '../../../core/notation/printer.ts';
import type { InertialMethod } from '../../../core/methods/inertial/parameters.ts';
import { equalInertia } from '../../../core/methods/inertial/inertia.ts';
import { guaranteedCpk } from '../../../core/solver/worst-batches.ts';
import { Calculator } from '../common/Calculator.tsx';
import './inertial.css';

const kind = 'inertial';

/** The inertia that each hypothesis on offsets leaves a link, and the Cpk that it makes certain. In µm. */
export function Hypotheses({ lang, tolerance }: { lang: Language; tolerance: number }): JSX.Element {
  const [given, setGiven] = useState({ count: 3, k: 1, m: 12, cpk: 1 });
  const { n, um } = printer(lang);
  const { count, k, cpk } = given;
  const m = Math.min(given.m, count);
  const methods: InertialMethod[] = [
    { kind, offsets: 'random' },
    { kind, offsets: 'worst-case' },
    { kind, offsets: 'systematic', k, m },
    { kind, offsets: 'guaranteed', cpk },
  ];
  const slider = (key: keyof typeof given, value: number, min: number, max: number, step: number): JSX.Element => (
    <Slider
      label={say(HYPOTHESES[key], lang)}
      value={value}
      text={n(value)}
      min={min}
      max={max}
      step={step}
      onInput={(to) => setGiven({ ...given, [key]: to.valueOf() })}
    />
  );
  return (
    <Calculator name="hypotheses">
      {slider('count', count, 2, 12, 1)}
      <table class="data-table hypotheses">
        <thead>
          <tr>
            <th scope="col">{say(HYPOTHESES.hypothesis, lang)}</th>
            <th scope="col">{say(HYPOTHESES.inertia, lang)}</th>
            <th scope="col" class="numeric">
              {say(HYPOTHESES.lowest, lang)}
            </th>
          </tr>
        </thead>
        <tbody>
          {methods.map((method) => {
            const inertia = equalInertia(count, tolerance, method);
            const lowest = guaranteedCpk(Array<number>(count).fill(inertia), tolerance);
            return (
              <tr>
                <th scope="row">{say(HYPOTHESES[method.offsets], lang)}</th>
                <td>
                  {um(inertia, 2)}
                  <i style={{ width: `${(100 * inertia) / (tolerance / 7.5)}%` }} />
                </td>
                <td class={`numeric ${(lowest ?? 0) < 0.995 ? 'falls-short' : ''}`}>
                  {lowest === undefined ? '≤ 0' : n(lowest, 2)}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div class="control-grid">
        {slider('k', k, 0, 3, 0.25)}
        {slider('m', m, 1, count, 1)}
        {slider('cpk', cpk, 0.8, 2, 0.01)}
      </div>
    </Calculator>
  );
}
