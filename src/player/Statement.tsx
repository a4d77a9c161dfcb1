import type { JSX } from 'preact';
import type { Paper } from '../paper/paper.ts';
import { RichText } from './RichText.tsx';

/** The paragraphs that open an exercise. */
export function Statement({ paper }: { paper: Paper }): JSX.Element {
  return (
    <div class="statement">
      {paper.statement.map((text) => (
        <p>
          <RichText text={text} naming={paper} />
        </p>
      ))}
    </div>
  );
}
