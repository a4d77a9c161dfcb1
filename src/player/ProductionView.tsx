import type { JSX } from 'preact';
import { DistributionChart } from '../ui/charts/DistributionChart.tsx';
import { say } from '../i18n/language.ts';
import { BUILD } from '../i18n/questions.ts';
import { AssemblyView } from './AssemblyView.tsx';
import { DataTable } from './DataTable.tsx';
import type { Paper, Production } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';

/** The thousand assemblies built with a statistical allocation, and those that failed. */
export function ProductionView({ production, paper }: { production: Production; paper: Paper }): JSX.Element {
  const { name, text, min, max, histogram, worst, failures } = production;
  const { lang, unit } = paper;
  const title = say(BUILD.title, lang);
  return (
    <section class="player-panel production">
      <h3 class="eyebrow">{title}</h3>
      <p>
        <RichText text={text} naming={paper} />
      </p>
      <div>
        <DistributionChart
          lang={lang}
          description={title}
          title={`${name} (${unit})`}
          unit={unit}
          domain={[histogram.from, histogram.to]}
          histogram={histogram}
          min={min}
          max={max}
          height={150}
        />
      </div>
      {failures && <DataTable table={failures} paper={paper} />}
      {worst && <p>{say(BUILD.worst, lang)}</p>}
      {worst && <AssemblyView assembly={worst} paper={paper} />}
    </section>
  );
}
