import type { Message } from './language.ts';

/** The margins of a design's requirements. */
export const MARGINS = {
  margin: { fr: 'marge {margin}', en: 'margin {margin}' },
  range: {
    fr: 'De {min} à {max}, pour des limites de {low} et {high}',
    en: 'From {min} to {max}, against limits of {low} and {high}',
  },
  met: { fr: 'Toutes les exigences sont tenues.', en: 'Every requirement is met.' },
  unmet: { fr: 'Marge négative : {names}.', en: 'Negative margin: {names}.' },
  unmetWhy: { fr: 'Resserrez une cote de cette chaîne.', en: 'Tighten a dimension in that chain.' },
  severalWhy: { fr: 'Cherchez une cote commune à ces chaînes.', en: 'Look for a dimension that those chains share.' },
  cost: {
    fr: 'Votre répartition coûte {cost} de plus que la plus économique.',
    en: 'Your allocation costs {cost} more than the cheapest one.',
  },
  requirement: { fr: 'Exigence affichée', en: 'Requirement shown' },
} satisfies Record<string, Message>;

/** Automatic allocation, and the table of its results. */
export const ALLOCATING = {
  level: { fr: 'IT proposé à toutes les cotes', en: 'Tolerance offered to all' },
  rising: { fr: 'Tout monte.', en: 'All are rising.' },
  risingWhy: { fr: 'Chaque exigence a encore de la marge.', en: 'Every requirement still has some margin.' },
  frozen: { fr: 'Plus de marge sur {names}.', en: 'No margin left on {names}.' },
  frozenWhy: { fr: 'Seules montent encore : {links}.', en: 'Still rising: {links}.' },
  done: { fr: "C'est fini.", en: 'Finished.' },
  doneWhy: {
    fr: 'Chaque cote est arrêtée par une exigence dont la marge est nulle.',
    en: 'Each dimension is held by a requirement that has no margin left.',
  },
  rule: { fr: 'Règle de répartition', en: 'Allocation rule' },
  equal: { fr: 'À égalité', en: 'Equal' },
  weight: { fr: 'Pondérée', en: 'Weighted' },
  cost: { fr: 'Au moindre coût', en: 'Least cost' },
  rounding: { fr: 'Arrondi', en: 'Rounding' },
  micrometre: { fr: 'Au micromètre', en: 'To the micrometre' },
  grade: { fr: 'Aux qualités ISO', en: 'To ISO grades' },
  dimension: { fr: 'Cote', en: 'Dimension' },
  tolerance: { fr: 'IT (mm)', en: 'IT (mm)' },
  limitedBy: { fr: 'Limitée par', en: 'Limited by' },
  weightOf: { fr: 'Poids', en: 'Weight' },
  costOf: { fr: 'Coût k', en: 'Cost k' },
  index: { fr: 'Coût : {index}.', en: 'Cost: {index}.' },
  indexWhy: {
    fr: 'La répartition à égalité, au micromètre, vaut 100.',
    en: 'The equal allocation, to the micrometre, counts as 100.',
  },
} satisfies Record<string, Message>;
