/** A requirement that lies on a mechanism, in the shapes that drawings and symbols take. */
import { partColour } from '../../../paper/part-colours.ts';
import type { DrawnCondition } from '../../../paper/drawn.ts';
import type { DrawnLink } from '../../../paper/drawn.ts';
import type { Mechanism } from '../../../core/study/schema/mechanism.ts';
import type { Route, StudyRequirement } from '../../../core/study/study.ts';
import type { ShownStudy } from './shown-study.ts';

export interface Routed {
  mechanism: Mechanism;
  requirement: StudyRequirement;
  condition: DrawnCondition;
  /** The minimal chain, each link with its colour class. */
  steps: (Route['steps'][number] & DrawnLink & { colour: string })[];
}

/** The part that is plain data, which an island can be given. */
export type DrawingProps = Omit<Routed, 'requirement'>;

/** One requirement of a study, by default its first; it must be given by its terminal faces. */
export function routed({ mechanism, requirements }: ShownStudy, name = [...requirements.keys()][0] ?? ''): Routed {
  const requirement = requirements.get(name);
  if (!mechanism || !requirement?.route) throw new Error(`The study has no requirement "${name}" with from and to.`);
  const { from, to, steps } = requirement.route;
  return {
    mechanism,
    requirement,
    condition: { name, from, to },
    steps: steps.map((step) => ({ ...step, condition: name, colour: `link-${partColour(mechanism, step.part)}` })),
  };
}
