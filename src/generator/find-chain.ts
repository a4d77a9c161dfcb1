/** Draws a gap, then mechanisms until its minimal chain is as long as was asked. */
import { minimalChain } from '../core/solver/minimal-chain.ts';
import type { ChainStep } from '../core/solver/minimal-chain.ts';
import type { Span } from '../core/solver/mechanism.ts';
import { diceOf } from './dice.ts';
import type { Dice } from './dice.ts';
import { gearShaft } from './gear-shaft.ts';
import { idlerPin } from './idler-pin.ts';
import { DRAWN, Layout } from './layout.ts';
import type { ConditionKind, Piece, Widths } from './layout.ts';
import { faceId, toAssembly } from './to-mechanism.ts';
import type { View } from './to-mechanism.ts';

export interface FoundChain {
  layout: Layout;
  view: View;
  kind: ConditionKind;
  span: Span;
  links: (ChainStep & { piece: Piece })[];
}

/** The most parts that may have faces, which is limited by the number of link colours and the room for balloons. */
const MOST_WITH_FACES = 12;
const MOST_PARTS = 15;
/** A short chain is for beginners, so its mechanism stays simple. */
const MOST_OUTSIDE_CHAIN = 7;

/** Where each gap is found, and the lengths that its chain can have there. */
const SITES: Record<ConditionKind, { machine: Layout['machine']; lengths: number[] }> = {
  float: { machine: 'gearShaft', lengths: [6, 7, 8, 9, 10] },
  circlip: { machine: 'gearShaft', lengths: [3, 5, 6, 7, 8] },
  clamp: { machine: 'gearShaft', lengths: [2, 4, 5, 6, 7] },
  pulley: { machine: 'gearShaft', lengths: [4, 5, 6, 7, 8, 9, 10] },
  gear: { machine: 'gearShaft', lengths: [3, 4, 5] },
  tip: { machine: 'gearShaft', lengths: [3, 4, 5, 6, 7] },
  play: { machine: 'idlerPin', lengths: [2, 3, 4, 5, 6, 7, 8, 9, 10] },
  rim: { machine: 'idlerPin', lengths: [2, 3, 4] },
  fixing: { machine: 'idlerPin', lengths: [2] },
};

/** The mechanism that some dice give. */
export function layOut(machine: Layout['machine'], dice: Dice, widths: Widths): Layout {
  const layout = new Layout(machine, dice, widths);
  ({ gearShaft, idlerPin })[machine](layout);
  return layout;
}

function chainOf(layout: Layout, kind: ConditionKind, length: number): FoundChain | undefined {
  const { dice, pieces, gaps } = layout;
  if (!gaps.has(kind)) return undefined;
  const [withFaces, others] = [pieces.filter(({ hosts }) => !hosts), pieces.filter(({ hosts }) => hosts)];
  const most = Math.min(MOST_WITH_FACES, length + MOST_OUTSIDE_CHAIN);
  if (withFaces.length <= length || withFaces.length > most || pieces.length > MOST_PARTS) return undefined;
  const order = [...dice.shuffle('numbers', withFaces), ...others];
  const view = { numbers: pieces.map((piece) => String(order.indexOf(piece) + 1)), mirrored: dice.toss('mirrored') };

  const ends = gaps.get(kind)!.map((face) => faceId(face, layout, view));
  const [from, to] = (view.mirrored ? ends.reverse() : ends) as [string, string];
  const search = minimalChain(toAssembly(layout, view), { from, to });
  if (search.kind !== 'found' || search.steps.length !== length) return undefined;
  const links = search.steps.map((step) => ({ ...step, piece: order[+step.part - 1]! }));
  const hasToleranceToShare = links.filter(({ piece }) => !piece.catalogue).length > 1;
  return hasToleranceToShare ? { layout, view, kind, span: { from, to }, links } : undefined;
}

/** The first mechanism of a seed with a chain of that many links, which must be from 2 to 10. */
export function findChain(seed: string, length: number): FoundChain {
  const kinds = (Object.keys(SITES) as ConditionKind[]).filter((kind) => SITES[kind].lengths.includes(length));
  const kind = diceOf(`${seed} ${length}`).pick('gap', kinds);
  for (let attempt = 0; ; attempt++) {
    const found = chainOf(layOut(SITES[kind].machine, diceOf(`${seed} ${length} ${attempt}`), DRAWN), kind, length);
    if (found) return found;
  }
}
