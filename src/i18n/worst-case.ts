import type { Message } from './language.ts';

/** The words of the calculators in which each part is moved through its tolerance. */
export const PARTS_MOVED = {
  presets: { fr: 'Toutes les pièces à la fois', en: 'All the parts at once' },
  min: { fr: 'Tout au mini', en: 'All at min' },
  mid: { fr: 'Tout au milieu', en: 'All at mid size' },
  max: { fr: 'Tout au maxi', en: 'All at max' },
  smallest: { fr: 'Votre plus petit jeu', en: 'Your smallest gap' },
  largest: { fr: 'Votre plus grand jeu', en: 'Your largest gap' },
  unbeatable: { fr: 'imbattable', en: 'unbeatable' },
  beatable: { fr: 'il y a pire', en: 'not the worst yet' },
  guard: {
    fr: 'Une courroie sur sa poulie, et le carter qui la protège',
    en: 'A belt on its pulley, and the guard that covers it',
  },
} satisfies Record<string, Message>;

/** The words of the chart of a condition's range. */
export const RANGE = {
  axis: { fr: 'Condition {name} (mm)', en: 'Condition {name} (mm)' },
  picture: { fr: 'La condition {name} va de {min} à {max}', en: 'Condition {name} ranges from {min} to {max}' },
  min: { fr: 'mini', en: 'min' },
  max: { fr: 'maxi', en: 'max' },
  nominal: { fr: 'nominal', en: 'nominal' },
  mean: { fr: 'moyenne', en: 'mean' },
  zone: { fr: 'Position de la tolérance de {name}', en: 'Position of the tolerance on {name}' },
} satisfies Record<string, Message>;

/** The verdict on a whole run, by the limits that it breaks. */
export const RUN_VERDICTS = {
  met: { fr: 'Tous les montages conviennent.', en: 'Every assembly works.' },
  low: { fr: 'Certains montages sont trop serrés.', en: 'Some assemblies are too tight.' },
  high: { fr: 'Certains montages ont trop de jeu.', en: 'Some assemblies are too loose.' },
  both: { fr: 'Les deux limites sont franchies.', en: 'Both limits are exceeded.' },
  range: { fr: 'Le jeu va de {min} à {max}.', en: 'The gap ranges from {min} to {max}.' },
} satisfies Record<string, Message>;

/** The verdict on one roller built from conforming parts. */
export const ASSEMBLY_VERDICTS = {
  jammed: { fr: 'Ça ne rentre pas.', en: 'It will not go in.' },
  low: { fr: 'Ça coince.', en: 'It binds.' },
  met: { fr: 'Ça tourne.', en: 'It runs.' },
  high: { fr: 'Ça claque.', en: 'It rattles.' },
  lucky: { fr: 'Ces quatre pièces-là vont bien ensemble.', en: 'These four parts happen to suit one another.' },
  blameless: { fr: 'Les quatre pièces sont pourtant conformes.', en: 'And yet all four parts conform.' },
} satisfies Record<string, Message>;
