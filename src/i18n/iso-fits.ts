import type { Fit } from '../core/solver/solve.ts';
import type { Message } from './language.ts';

/** The controls and the axis that every figure on ISO classes shares. */
export const CLASSES = {
  size: { fr: 'Diamètre nominal', en: 'Nominal diameter' },
  offTables: { fr: 'Entrez un diamètre positif, {max} mm au plus.', en: 'Enter a diameter above 0, up to {max} mm.' },
  feature: { fr: 'Élément tolérancé', en: 'Feature' },
  hole: { fr: 'Alésage', en: 'Hole' },
  shaft: { fr: 'Arbre', en: 'Shaft' },
  letter: { fr: 'Position', en: 'Letter' },
  grade: { fr: 'Qualité', en: 'Grade' },
  upper: { fr: 'Écart supérieur', en: 'Upper deviation' },
  lower: { fr: 'Écart inférieur', en: 'Lower deviation' },
  axis: { fr: 'Écart à la cote nominale (µm)', en: 'Deviation from nominal (µm)' },
  zone: { fr: '{name} : de {lower} à {upper}', en: '{name}: from {lower} to {upper}' },
  limits: { fr: 'accepte de {min} à {max}.', en: 'accepts {min} to {max}.' },
  step: {
    fr: 'Palier : au-delà de {over}, jusqu’à {upTo}\u00a0mm inclus.',
    en: 'Step: over {over}, up to and including {upTo}\u00a0mm.',
  },
  undefined: { fr: 'Pas de {name} à ce diamètre.', en: 'There is no {name} at this diameter.' },
  undefinedWhy: { fr: 'Changez de lettre ou de qualité.', en: 'Try another letter or grade.' },
  examples: { fr: 'Ajustements courants', en: 'Common fits' },
  least: { fr: 'Jeu mini', en: 'Least clearance' },
  greatest: { fr: 'Jeu maxi', en: 'Greatest clearance' },
  both: { fr: 'IT du jeu', en: 'IT of the fit' },
} satisfies Record<string, Message>;

/** What each kind of fit means for the pairs that are assembled. */
export const FIT_OUTCOMES: Record<Fit, Message> = {
  clearance: {
    fr: 'Tout arbre conforme entre dans tout alésage conforme.',
    en: 'Every conforming shaft goes into every conforming hole.',
  },
  transition: {
    fr: "Selon la paire, on va d'un serrage de {tightest} à un jeu de {loosest}.",
    en: 'A pair may have anything from {tightest} of interference to {loosest} of clearance.',
  },
  interference: {
    fr: "L'arbre dépasse l'alésage de {loosest} à {tightest}.",
    en: 'The shaft is larger than the hole by {loosest} to {tightest}.',
  },
};

/** The figure that sets common fits against the limits of a clearance. */
export const CHOOSER = {
  min: { fr: 'Jeu mini exigé', en: 'Least allowed' },
  max: { fr: 'Jeu maxi exigé', en: 'Greatest allowed' },
  tooLarge: { fr: 'Restez entre −1 et 1 mm.', en: 'Keep between −1 and 1 mm.' },
  jobs: { fr: 'Besoins à satisfaire', en: 'Jobs to choose for' },
  axis: { fr: 'Jeu (µm), négatif pour un serrage', en: 'Clearance (µm); negative is interference' },
  one: { fr: '{fit} convient.', en: '{fit} will do.' },
  several: { fr: '{count} ajustements conviennent.', en: '{count} fits will do.' },
  widest: {
    fr: "Le plus large est {fit} : c'est lui qui coûte le moins.",
    en: 'The widest is {fit}, so it costs least.',
  },
  alone: {
    fr: "C'est le seul de la liste à rester entre les limites.",
    en: 'No other in the list stays within the limits.',
  },
  none: { fr: 'Aucun ne convient.', en: 'None will do.' },
  noneWhy: {
    fr: 'Il faut une autre lettre, des qualités plus fines ou des limites plus larges.',
    en: 'You need another letter, finer grades or wider limits.',
  },
  crossed: { fr: 'Le mini exigé dépasse le maxi.', en: 'The least allowed is above the greatest.' },
} satisfies Record<string, Message>;

/** The tables of grades and of processes. */
export const TABLES = {
  step: { fr: 'Cote (mm)', en: 'Size (mm)' },
  range: { fr: '{over} à {upTo}', en: '{over} to {upTo}' },
  process: { fr: 'Procédé', en: 'Process' },
  finest: { fr: 'Avec soin', en: 'With care' },
  usual: { fr: 'Couramment', en: 'Routinely' },
} satisfies Record<string, Message>;
