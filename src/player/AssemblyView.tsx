import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { ChainDiagram } from '../ui/drawing/ChainDiagram.tsx';
import { exaggerate } from '../ui/drawing/exaggerate.ts';
import type { SizedLink } from '../paper/drawn.ts';
import { MechanismView } from '../ui/drawing/MechanismView.tsx';
import { say } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import type { DrawnAssembly, Paper } from '../paper/paper.ts';

/** An assembly drawn with the sizes that its links actually have. */
export function AssemblyView({
  assembly: { condition, links },
  paper,
}: {
  assembly: DrawnAssembly;
  paper: Paper;
}): JSX.Element {
  const { mechanism, lang } = paper;
  const isOnMechanism = links.every(({ from }) => from);
  const span = isOnMechanism ? paper.requirements.find(({ name }) => name === condition.name)?.condition : undefined;
  const sized = links as (SizedLink & { name: string })[];
  const stretches = useMemo(() => span && exaggerate(mechanism!, span, sized), [mechanism, span, sized]);
  if (!span) return <ChainDiagram condition={condition} links={links} />;
  return (
    <>
      <MechanismView
        mechanism={mechanism!}
        lang={lang}
        conditions={[{ ...span, ...condition }]}
        links={sized}
        stretches={stretches}
      />
      <p class="hint">{say(PLAYER.magnified, lang)}</p>
    </>
  );
}
