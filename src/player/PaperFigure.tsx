import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ChainDiagram } from '../ui/drawing/ChainDiagram.tsx';
import { MechanismView } from '../ui/drawing/MechanismView.tsx';
import { PartsList } from '../ui/drawing/PartsList.tsx';
import type { DrawnLink } from '../paper/drawn.ts';
import type { Picking } from '../ui/drawing/types.ts';
import { say } from '../i18n/language.ts';
import { PLAYER } from '../i18n/player.ts';
import type { Paper, PaperRequirement, Pointing } from '../paper/paper.ts';

interface Props {
  paper: Paper;
  requirement?: PaperRequirement;
  links?: DrawnLink[];
  /** What a diagnosis or a hint points at. */
  pointed?: Pointing[];
  /** The links that the last trace got wrong. */
  faulty?: string[];
  picking?: Picking;
}

/** The drawing of a paper, with all its conditions and the chain of the one in question. */
export function PaperFigure({
  paper,
  requirement,
  links = [],
  pointed = [],
  faulty = [],
  picking,
}: Props): JSX.Element | null {
  const { mechanism, lang, requirements } = paper;
  const [isEnlarged, setEnlarged] = useState(false);
  const lit = pointed.flatMap((pointing) => pointing.links);
  const parts = Object.entries(requirement?.linkNames ?? {}).flatMap(([part, name]) =>
    lit.includes(name) ? [part] : [],
  );
  const conditions = requirements.flatMap(({ condition }) => condition ?? []);
  const inQuestion = conditions.length > 1 && requirement ? [requirement.name] : [];
  if (!mechanism)
    return requirement?.loop ? (
      <ChainDiagram condition={requirement.name} links={requirement.loop} highlight={lit} />
    ) : null;
  return (
    <>
      <div class={picking && isEnlarged ? 'enlarged' : undefined}>
        <MechanismView
          mechanism={mechanism}
          lang={lang}
          conditions={conditions}
          links={links.map((link) => ({ ...link, faulty: faulty.includes(link.name) }))}
          reserveRows={picking ? 3 : 0}
          highlight={{ links: [...lit, ...inQuestion], parts, faces: pointed.flatMap(({ faces }) => faces) }}
          picking={picking}
        />
      </div>
      {picking && (
        <button
          type="button"
          class="button small enlarge"
          aria-pressed={isEnlarged}
          onClick={() => setEnlarged(!isEnlarged)}
        >
          {say(PLAYER.enlarge, lang)}
        </button>
      )}
      <PartsList mechanism={mechanism} lang={lang} highlight={parts} />
    </>
  );
}
