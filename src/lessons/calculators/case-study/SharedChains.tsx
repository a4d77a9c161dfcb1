import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LinkSymbol } from '../../../ui/controls/LinkSymbol.tsx';
import { Toggles } from '../../../ui/controls/Toggles.tsx';
import { ALLOCATING, MARGINS } from '../../../i18n/case-study.ts';
import { pickText, say } from '../../../i18n/language.ts';
import { Calculator } from '../common/Calculator.tsx';
import { useUnpacked } from '../props/packed.ts';
import type { StudyProps } from '../props/shown-study.ts';
import { shownDimensions } from './design.ts';
import { DimensionName } from './DimensionName.tsx';
import './case-study.css';

/** Each requirement's drawing comes in a slot of its name, ready made, which spares the page the drawing script. */
type Props = StudyProps & Record<string, unknown>;

/** The chain of each requirement in turn, beside the sign that every dimension has in every chain. */
export function SharedChains({ study: packed, lang, ...drawings }: Props): JSX.Element {
  const study = useUnpacked(packed);
  const requirements = [...study.requirements.values()];
  const [shown, setShown] = useState(requirements[0]!.name);
  const lit = (name: string): string => (name === shown ? 'sign shown' : 'sign');

  return (
    <Calculator name="shared-chains">
      <Toggles
        label={say(MARGINS.requirement, lang)}
        options={requirements.map(({ name, label }) => ({
          value: name,
          label: (
            <>
              {pickText(label, lang)}, <LinkSymbol name={name} lang={lang} />
            </>
          ),
        }))}
        value={shown}
        onChange={setShown}
      />
      <div class="beside">
        <div class="design-drawings">
          {requirements.map(({ name }) => (
            <div data-shown={name === shown}>{drawings[name] as ComponentChildren}</div>
          ))}
        </div>
        <div>
          <table class="data-table design-table">
            <thead>
              <tr>
                <th scope="col">{say(ALLOCATING.dimension, lang)}</th>
                {requirements.map(({ name }) => (
                  <th scope="col" class={lit(name)}>
                    <LinkSymbol name={name} lang={lang} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shownDimensions(study, lang).map((dimension) => (
                <tr>
                  <th scope="row">
                    <DimensionName lang={lang} of={dimension} />
                  </th>
                  {requirements.map(({ name, links }) => {
                    const link = links.find((one) => one.name === dimension.name);
                    return <td class={lit(name)}>{link && (link.coefficient.gt(0) ? '+' : '−')}</td>;
                  })}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
    </Calculator>
  );
}
