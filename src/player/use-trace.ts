import { useState } from 'preact/hooks';
import type { DrawnLink } from '../paper/drawn.ts';
import type { Picking } from '../ui/drawing/types.ts';
import { printTrace } from '../core/questions/trace/read-trace.ts';
import { facesOf, partOf } from '../core/solver/mechanism.ts';
import type { FaceId } from '../core/solver/mechanism.ts';
import type { Paper, PaperRequirement } from '../paper/paper.ts';
import type { QuestionState } from './sitting.ts';

/** The links of a trace that the drawing wrote. Faces that the mechanism no longer has are left out. */
export function tracedLinks(
  draft: string,
  { name: condition, linkNames }: PaperRequirement,
  { mechanism }: Paper,
): DrawnLink[] {
  const faces = facesOf(mechanism!);
  return draft.split(' ; ').flatMap((link) => {
    const [from = '', to = ''] = link.split('>');
    return faces.has(from) && faces.has(to) ? [{ name: linkNames[partOf(from)]!, from, to, condition }] : [];
  });
}

/** Tracing on the drawing: two faces of one part make a link, and a face of another part starts afresh. */
export function useTrace(
  state: QuestionState,
  requirement: PaperRequirement | undefined,
  paper: Paper,
): Picking | undefined {
  const [from, setFrom] = useState<FaceId>();
  if (!requirement?.condition) return undefined;
  const onPick = (face: FaceId): void => {
    const closesLink = from !== undefined && partOf(from) === partOf(face);
    setFrom(closesLink ? undefined : face);
    if (!closesLink || from === face) return;
    // Drawing a link again, either way round, replaces it.
    const others = tracedLinks(state.draft, requirement, paper).filter(
      (link) => ![link.from, link.to].every((end) => end === from || end === face),
    );
    state.setDraft(printTrace([...others, { from, to: face }]));
  };
  return { axis: requirement.condition.axis, selected: from, onPick };
}
