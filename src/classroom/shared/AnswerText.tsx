import type { JSX } from 'preact';
import type { Paper } from '../../paper/paper.ts';
import { RichText } from '../../player/RichText.tsx';

/** An answer as it was typed. A choice is stored as the ids of its options, so those are put into words. */
export function AnswerText({
  paper,
  question: id,
  text,
}: {
  paper: Paper;
  question: string;
  text: string;
}): JSX.Element {
  const question = paper.questions.find((other) => other.id === id);
  if (question?.ask !== 'choice') return <>{text}</>;
  const ids = text.split(';').map((option) => option.trim());
  const chosen = ids.map((one) => question.options.find((option) => option.id === one)?.text ?? one);
  return <RichText text={chosen.join(' · ')} naming={paper} />;
}
