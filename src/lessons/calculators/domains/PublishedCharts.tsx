import type { JSX } from 'preact';
import { Plane } from '../../../ui/charts/Plane.tsx';
import { DOMAINS, PUBLISHED } from '../../../i18n/domains.ts';
import { say, type Language } from '../../../i18n/language.ts';
import { formatNumber } from '../../../core/notation/format.ts';
import { printer } from '../../../core/notation/printer.ts';
import { Calculator } from '../common/Calculator.tsx';
import { EXCESSES, PUBLISHED_STACKS, PUBLISHED_TILTS } from './published-measurements.ts';
import './published.css';

/** The rotations that Boutahari and others measured on ten parts. */
export function PublishedTilts({ lang }: { lang: Language }): JSX.Element {
  const { n } = printer(lang);
  return (
    <Calculator name="published-tilts">
      <div class="beside">
        <Plane
          lang={lang}
          description={say(PUBLISHED.tilts, lang)}
          xDomain={[0, 11]}
          yDomain={[-1, 11]}
          xTitle={say(DOMAINS.rxAxis, lang)}
          yTitle={say(DOMAINS.ryAxis, lang)}
          marks={PUBLISHED_TILTS.map((at, part) => ({ at, label: String(part) }))}
        />
        <div>
          <table class="data-table published">
            <thead>
              <tr>
                <th scope="col">{say(PUBLISHED.part, lang)}</th>
                <th scope="col" class="numeric">
                  {say(DOMAINS.rxAxis, lang)}
                </th>
                <th scope="col" class="numeric">
                  {say(DOMAINS.ryAxis, lang)}
                </th>
              </tr>
            </thead>
            <tbody>
              {PUBLISHED_TILTS.map(([rx, ry], part) => (
                <tr>
                  <th scope="row">{part}</th>
                  <td class="numeric">{n(rx, 2)}</td>
                  <td class="numeric">{n(ry, 1)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </Calculator>
  );
}

/** The parallelism of their ten stacks, as bars: what the rotations predict, and what form adds. */
export function PublishedStacks({ lang }: { lang: Language }): JSX.Element {
  const { n } = printer(lang);
  const longest = Math.max(...PUBLISHED_STACKS.flat());
  const width = (length: number): { width: string } => ({ width: `${((100 * length) / longest).toFixed(1)}%` });
  return (
    <Calculator name="published-stacks">
      <table class="data-table published">
        <thead>
          <tr>
            <th scope="col">{say(PUBLISHED.stack, lang)}</th>
            <th scope="col" class="published-bars">
              {say(PUBLISHED.parallelism, lang)}
            </th>
            <th scope="col" class="numeric">
              <i class="published-plane" /> {say(PUBLISHED.calculated, lang)}
            </th>
            <th scope="col" class="numeric">
              {say(PUBLISHED.measured, lang)}
            </th>
            <th scope="col" class="numeric">
              <i class="published-form" /> {say(PUBLISHED.excess, lang)}
            </th>
          </tr>
        </thead>
        <tbody>
          {PUBLISHED_STACKS.map(([calculated, measured], index) => (
            <tr>
              <th scope="row">{index + 1}</th>
              <td class="published-bars">
                <i class="published-plane" style={width(calculated)} />
                <i class="published-form" style={width(EXCESSES[index]!.valueOf())} />
              </td>
              <td class="numeric">{n(calculated, 3)}</td>
              <td class="numeric">{n(measured, 3)}</td>
              <td class="numeric">{formatNumber(EXCESSES[index]!, lang, { decimals: 3, signed: true })}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Calculator>
  );
}
