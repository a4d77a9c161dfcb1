import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { say } from '../../i18n/language.ts';
import { HEADERS, WORKBENCH } from '../../i18n/workbench.ts';
import { traitsOf } from '../../core/methods/spreads.ts';
import { ofAllMethods } from '../../core/methods/wordings.ts';
import { compareMethods } from '../../core/solver/compare-methods.ts';
import { figure, rangeText } from './figures.ts';
import { Margin } from './Margin.tsx';
import { Table } from './Table.tsx';
import type { ViewProps } from './view-props.ts';

/** The chain under every method. */
export function Methods({ solved, lang }: ViewProps): JSX.Element {
  const compared = useMemo(() => compareMethods(solved.requirement), [solved]);
  const header = [HEADERS.method, WORKBENCH.margin, WORKBENCH.result, WORKBENCH.width, WORKBENCH.equalShare];
  return (
    <>
      <Table
        label={say(WORKBENCH.methods, lang)}
        header={header.map((text) => say(text, lang))}
        rows={compared.map(({ id, requirement, solution, equalShare }) => [
          say(ofAllMethods('compared')[id], lang),
          <Margin requirement={solved.requirement} solution={solution} lang={lang} />,
          rangeText(solution, lang),
          figure(solution.tolerance, lang),
          equalShare
            ? (traitsOf(requirement.method).allots === 'inertia' ? 'I = ' : '') + figure(equalShare, lang)
            : '–',
        ])}
      />
      <p class="hint">{say(WORKBENCH.methodsHint, lang)}</p>
    </>
  );
}
