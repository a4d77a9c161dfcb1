import type { JSX } from 'preact';
import { readShare } from '../../core/questions/allocation/read-allocation.ts';
import { IMPOSSIBLE } from '../../core/grading/impossible.ts';
import { ImpossibleBox } from './ImpossibleBox.tsx';
import { namingIn } from './input-props.ts';
import type { InputProps } from './input-props.ts';
import { NumberAnswer } from './NumberAnswer.tsx';

/** A field for each free link; together they write one answer, a line a link. */
export function AllocationInput({
  question: { free, aspect, requirement },
  paper,
  draft,
  onDraft,
}: InputProps<'allocation'>): JSX.Element {
  const lines = draft.split('\n');
  const typed = (name: string): string =>
    lines.find((line) => line.startsWith(`${name} = `))?.slice(name.length + 3) ?? '';
  const type = (changed: string, text: string): void => {
    const entries = free.map((name) => [name, name === changed ? text : typed(name)]);
    onDraft(entries.flatMap(([name, value]) => (value ? [`${name} = ${value}`] : [])).join('\n'));
  };
  return (
    <>
      <div class="allocation-fields">
        {free.map((name) => (
          <NumberAnswer
            key={name}
            quantity={{ name, aspect }}
            paper={paper}
            value={typed(name)}
            read={(text) => readShare(text, name, { name: requirement!, aspect }, namingIn(paper))}
            disabled={draft === IMPOSSIBLE}
            onInput={(text) => type(name, text)}
          />
        ))}
      </div>
      <ImpossibleBox lang={paper.lang} draft={draft} onDraft={onDraft} />
    </>
  );
}
