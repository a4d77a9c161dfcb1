import type { JSX } from 'preact';
import { LinkSymbol } from '../../ui/controls/LinkSymbol.tsx';
import { say } from '../../i18n/language.ts';
import { PLAYER } from '../../i18n/player.ts';
import type { Quantity } from '../../core/notation/symbols.ts';
import type { Paper, PaperQuestion } from '../../paper/paper.ts';
import { RichText } from '../../player/RichText.tsx';
import { optionLabels } from './short-answer.ts';

const Lines = ({ count }: { count: number }): JSX.Element => (
  <div class="writing-lines">
    {Array.from({ length: count }, () => (
      <div />
    ))}
  </div>
);

/** Lines to work on and boxes to answer in, as suits the kind of question. A chain is traced on its drawing. */
export function AnswerRoom({ question, paper }: { question: PaperQuestion; paper: Paper }): JSX.Element | null {
  const { lang, unit } = paper;
  const box = (quantity: Quantity, after: string): JSX.Element => (
    <span class="answer-box">
      <LinkSymbol {...quantity} lang={lang} /> = <span /> {after}
    </span>
  );
  const impossible = <span class="tick">{say(PLAYER.impossible, lang)}</span>;
  const room = (lines: number, ...boxes: JSX.Element[]): JSX.Element => (
    <>
      <Lines count={lines} />
      <div class={`answer-boxes for-${question.ask}`}>{boxes}</div>
    </>
  );
  switch (question.ask) {
    case 'trace':
      return null;
    case 'equation':
      return <Lines count={question.roots ? 3 : 2} />;
    case 'value':
      return room(2, box({ name: question.subject, aspect: question.aspect }, question.unit));
    case 'dimension':
      return room(5, impossible, box({ name: question.unknown, aspect: 'size' }, unit));
    case 'allocation':
      return room(4, impossible, ...question.free.map((name) => box({ name, aspect: question.aspect }, unit)));
    case 'choice':
      return (
        <ul class="printed-options">
          {question.options.map(({ text }, index) => (
            <li class="tick">
              <b>{optionLabels(question.options)[index]}</b>
              <span>
                <RichText text={text} naming={paper} />
              </span>
            </li>
          ))}
        </ul>
      );
  }
}
