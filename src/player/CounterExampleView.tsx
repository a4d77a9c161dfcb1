import type { JSX } from 'preact';
import { say } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import { AssemblyView } from './AssemblyView.tsx';
import { Formula } from './Formula.tsx';
import type { DrawnCounterExample, Paper } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';

/** Conforming parts for which the student's claim fails. */
export function CounterExampleView({ example, paper }: { example: DrawnCounterExample; paper: Paper }): JSX.Element {
  return (
    <section class="player-panel counter-example">
      <h3 class="eyebrow">{say(PLAYER.counterExample, paper.lang)}</h3>
      <p>
        <RichText text={example.text} naming={paper} />
      </p>
      <Formula {...example.calculation} />
      <AssemblyView assembly={example} paper={paper} />
    </section>
  );
}
