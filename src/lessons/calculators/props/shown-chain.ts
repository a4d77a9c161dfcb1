/** A requirement with what a calculator needs to show each of its links. */
import { colourClasses } from '../../../paper/link-colours.ts';
import { pickText, type Language } from '../../../i18n/language.ts';
import type { Link, Requirement } from '../../../core/solver/chain.ts';
import type { Packed } from './packed.ts';
import type { ShownStudy } from './shown-study.ts';

export interface ShownLink extends Link {
  label: string;
  /** The link's colour class. */
  colour: string;
}

export interface ShownChain extends Requirement {
  links: ShownLink[];
}

export interface ChainProps {
  lang: Language;
  chain: Packed<ShownChain>;
}

/** By default the study's first. Links come by falling coefficient, then in the order of the file. */
export function shownChain(
  study: ShownStudy,
  lang: Language,
  of = [...study.requirements.keys()][0] ?? '',
): ShownChain {
  const requirement = study.requirements.get(of);
  if (!requirement) throw new Error(`The study has no requirement "${of}".`);
  const colours = colourClasses(study);
  const listed = [...study.dimensions.keys()].flatMap((name) => requirement.links.filter((link) => link.name === name));
  const links = listed
    .sort((a, b) => b.coefficient.compare(a.coefficient))
    .map((link) => ({
      ...link,
      label: pickText(study.file.dimensions[link.name]?.label, lang),
      colour: colours.get(link.name) ?? '',
    }));
  return { ...requirement, links };
}
