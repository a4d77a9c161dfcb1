import type { LessonStudy } from '../../blocks/study.ts';
import { pack } from './packed.ts';
import { routed, type DrawingProps } from './routed.ts';
import { shownChain, type ChainProps } from './shown-chain.ts';

/** What a lesson hands to a calculator that works on one chain. */
export const chainProps = ({ study, lang }: LessonStudy): ChainProps => ({
  lang,
  chain: pack(shownChain(study, lang)),
});

/** The props that a lesson hands to a calculator that draws the mechanism. */
export function drawingProps({ study }: LessonStudy): DrawingProps {
  const { mechanism, condition, steps } = routed(study);
  return { mechanism, condition, steps };
}
