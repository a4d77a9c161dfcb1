/** Each condition names its own links, so two names, such as `a2` and `b2`, may be one and the same dimension. */
import { limitOf, SIDES } from '../solver/chain.ts';
import type { Study, StudyRequirement } from '../study/study.ts';

/** The part that a name is a link of, in any condition. */
export function partNamed(name: string, { requirements }: Pick<Study, 'requirements'>): string | undefined {
  const named = [...requirements.values()].flatMap(({ route }) => [...(route?.linkNames ?? [])]);
  return named.find(([, link]) => link === name)?.[0];
}

/** The two faces that a link joins: those of its chain, or the only two that its part has. */
function facesJoinedBy(name: string, part: string, { requirements, mechanism }: Study): string {
  const step = [...requirements.values()].flatMap(({ route }) => route?.steps ?? []).find((own) => own.name === name);
  const { faces, levels } = mechanism!.parts[part]!;
  const all = Object.keys({ ...faces, ...levels }).map((face) => `${part}.${face}`);
  return (step ? [step.from, step.to] : all).sort().join();
}

/** The link of this requirement that another name also stands for: it joins the same faces, and has no other size. */
export function twinIn({ route, links }: StudyRequirement, name: string, study: Study): string | undefined {
  if (!route || links.some((link) => link.name === name)) return undefined;
  const part = partNamed(name, study);
  const step = route.steps.find((own) => own.part === part);
  if (!step || facesJoinedBy(name, step.part, study) !== [step.from, step.to].sort().join()) return undefined;
  const [size, other] = [name, step.name].map((link) => study.dimensions.get(link)?.size);
  const differ = size && other && SIDES.some((side) => !limitOf(size, side).equals(limitOf(other, side)));
  return differ ? undefined : step.name;
}
