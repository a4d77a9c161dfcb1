import type { JSX } from 'preact';
import { BudgetBar } from '../ui/charts/BudgetBar.tsx';
import { CounterExampleView } from './CounterExampleView.tsx';
import type { Feedback, Paper } from '../paper/paper.ts';
import { ProductionView } from './ProductionView.tsx';

/** The consequences of an answer: its budget, and a counter-example made of conforming parts. */
export function Evidence({ feedback, paper }: { feedback: Feedback; paper: Paper }): JSX.Element {
  const { budget, production, counterExample } = feedback;
  return (
    <>
      {budget && <BudgetBar lang={paper.lang} unit={paper.unit} {...budget} />}
      {production && <ProductionView production={production} paper={paper} />}
      {counterExample && <CounterExampleView example={counterExample} paper={paper} />}
    </>
  );
}
