import type { Message } from './language.ts';

/** The words that every picture of a batch shares. */
export const BATCH = {
  batch: { fr: 'Lot', en: 'Batch' },
  offset: { fr: 'Décentrage δ', en: 'Offset δ' },
  sigma: { fr: 'Écart type σ', en: 'Scatter σ' },
  inertia: { fr: 'inertie I', en: 'inertia I' },
  size: { fr: 'Cote (mm)', en: 'Size (mm)' },
  parts: { fr: 'Pièces', en: 'Parts' },
  accepted: { fr: 'accepté', en: 'accepted' },
  refused: { fr: 'refusé', en: 'rejected' },
  examples: { fr: 'Exemples', en: 'Examples' },
  shape: { fr: 'Forme de la distribution', en: 'Shape of the distribution' },
  point: {
    fr: '{name} : δ = {offset}, σ = {sigma}. À déplacer avec les flèches.',
    en: '{name}: δ = {offset}, σ = {sigma}. Move it with the arrow keys.',
  },
  halfDisc: {
    fr: 'Plan du décentrage δ et de l’écart type σ. Les lots conformes remplissent un demi-disque de rayon {inertia}.',
    en: 'The plane of the offset δ and the standard deviation σ. Conforming batches fill a half-disc of radius {inertia}.',
  },
  histogram: { fr: 'Histogramme de {count} pièces.', en: 'Histogram of {count} parts.' },
  interval: { fr: 'Intervalle {size}', en: 'Interval {size}' },
  outside: { fr: 'hors tolérance : {outside} sur {count}', en: '{outside} of {count} out of tolerance' },
  capability: { fr: 'Capabilité', en: 'Capability' },
  inertiaOf: { fr: 'Inertie {size}', en: 'Inertia {size}' },
} satisfies Record<string, Message>;

/** The shapes that a made-up batch can take. */
export const SHAPES = {
  bell: { fr: 'En cloche', en: 'Bell-shaped' },
  flat: { fr: 'Uniforme', en: 'Flat' },
  humps: { fr: 'À deux bosses', en: 'Two humps' },
} satisfies Record<string, Message>;

/** The words of Taguchi's loss. */
export const LOSS = {
  size: { fr: 'Cote de la pièce', en: 'Size of the part' },
  axis: { fr: 'Perte (€)', en: 'Loss (€)' },
  euros: { fr: '{amount}\u00a0€', en: '€{amount}' },
  gauge: { fr: 'Selon le calibre', en: 'By the gauge' },
  taguchi: { fr: 'Selon Taguchi', en: 'By Taguchi’s loss' },
  picture: {
    fr: 'La perte en fonction de la cote : une marche à chaque limite pour le calibre, une parabole centrée sur la cible pour Taguchi.',
    en: 'Loss against size: a step at each limit for the gauge, and a parabola about the target for Taguchi.',
  },
} satisfies Record<string, Message>;

/** The words of the mix of two batches. */
export const MIX = {
  mix: { fr: 'Mélange', en: 'Mix' },
  arc: { fr: 'mélanges', en: 'all mixes' },
  share: { fr: 'Part du lot 2 dans le bac', en: 'Share of batch 2 in the bin' },
} satisfies Record<string, Message>;

/** The words of the calculator for one's own measurements. */
export const MEASURED = {
  label: { fr: 'Mesures, en mm', en: 'Measurements, in mm' },
  file: { fr: 'Ouvrir un fichier', en: 'Open a file' },
  fileHint: { fr: 'CSV ou XLSX, 1 Mo au plus', en: 'CSV or XLSX, up to 1 MB' },
  series: { fr: 'Série à étudier', en: 'Series to use' },
  choose: {
    fr: 'Il y a plusieurs séries de nombres : choisissez celle des mesures.',
    en: 'There are several series of numbers: pick the one with the measurements.',
  },
  notLoaded: {
    fr: "La lecture n'a pas abouti. Vérifiez la connexion et le fichier, puis réessayez.",
    en: 'Reading failed. Check the connection and the file, then try again.',
  },
  review: { fr: 'Choisir les lignes et les colonnes', en: 'Choose rows and columns' },
  typed: { fr: 'Texte saisi', en: 'Typed text' },
  target: { fr: 'Cible', en: 'Target' },
  maxInertia: { fr: 'Inertie maximale', en: 'Maximum inertia' },
  positive: { fr: 'L’inertie maximale doit être positive.', en: 'A maximum inertia must be above zero.' },
  mean: { fr: 'Moyenne', en: 'Mean' },
  meanLine: { fr: 'moyenne', en: 'mean' },
  room: { fr: 'plage permise à la moyenne', en: 'where the mean may lie' },
  read: { fr: '{count} mesures lues, de {min} à {max} mm', en: '{count} measurements read, from {min} to {max} mm' },
  conforms: { fr: 'Lot conforme.', en: 'The batch conforms.' },
  conformsWhy: {
    fr: "Avec cette dispersion, la moyenne peut s'écarter de la cible de {room} mm.",
    en: 'With this scatter, the mean may be up to {room} mm off target.',
  },
  refused: { fr: 'Lot refusé.', en: 'The batch is rejected.' },
  offCentre: {
    fr: 'Un réglage suffit : ramenez la moyenne à moins de {room} mm de la cible.',
    en: 'Resetting will do: bring the mean within {room} mm of the target.',
  },
  tooScattered: {
    fr: 'Même centré, il serait trop dispersé : aucun réglage ne suffira.',
    en: 'Even on target it would scatter too much, so resetting will not do.',
  },
} satisfies Record<string, Message>;

/** The ways of tolerancing the parts of the simulator. */
export const RULES = {
  worstCase: { fr: 'Pire des cas', en: 'Worst case' },
  statistical: { fr: 'Statistique', en: 'Statistical' },
  inertial: { fr: 'Inertiel', en: 'Inertial' },
  guaranteed: { fr: 'Inertiel corrigé', en: 'Corrected inertial' },
} satisfies Record<string, Message>;

/** The presets of the simulator. */
export const SITUATIONS = {
  refused: { fr: 'A. Lots centrés', en: 'A. On target' },
  accepted: { fr: 'B. Lots en limite', en: 'B. At the limits' },
  twoOffset: { fr: 'C. Deux lots à Cpi = 1', en: 'C. Two at Cpi = 1' },
  worst: { fr: 'D. Trois lots décentrés', en: 'D. All three offset' },
} satisfies Record<string, Message>;

/** The words of the simulator. */
export const ASSEMBLY = {
  situations: { fr: 'Situations', en: 'Situations' },
  rule: { fr: 'Tolérancement des pièces', en: 'Parts toleranced by' },
  gap: { fr: 'Jeu Ja (µm)', en: 'Clearance Ja (µm)' },
  gapPicture: { fr: 'Distribution du jeu.', en: 'Distribution of the clearance.' },
  partPicture: { fr: '{name} : distribution du lot.', en: '{name}: distribution of the batch.' },
  deviation: { fr: 'Écart à la cible (µm)', en: 'Distance from target (µm)' },
  room: { fr: 'moyenne permise', en: 'allowed mean' },
  outside: { fr: 'Hors limites', en: 'Out of limits' },
  inertia: { fr: 'Inertie', en: 'Inertia' },
  pinned: { fr: 'Jeu : Cpk = {cpk} · {outside} hors limites', en: 'Clearance: Cpk = {cpk} · {outside} out' },
  outcomes: {
    rightlyAccepted: [
      { fr: 'Acceptés à raison.', en: 'Rightly accepted.' },
      {
        fr: 'Les trois lots passent le contrôle, et le jeu est tenu.',
        en: 'All three batches pass, and the clearance is held.',
      },
    ],
    wronglyAccepted: [
      { fr: 'Acceptés à tort.', en: 'Wrongly accepted.' },
      {
        fr: "Les trois lots passent le contrôle, mais le Cpk du jeu n'atteint pas 1.",
        en: 'All three batches pass, yet the Cpk of the clearance is below 1.',
      },
    ],
    wronglyRefused: [
      { fr: 'Refus inutile.', en: 'Needlessly rejected.' },
      {
        fr: 'Un lot au moins est refusé, alors que le jeu serait tenu.',
        en: 'At least one batch fails, although the clearance would be held.',
      },
    ],
    rightlyRefused: [
      { fr: 'Refus justifié.', en: 'Rightly rejected.' },
      {
        fr: 'Le contrôle arrête des lots qui ne tiendraient pas le jeu.',
        en: 'Inspection stops batches that would not hold the clearance.',
      },
    ],
  } satisfies Record<string, [Message, Message]>,
};

/** The words of the four hypotheses on offsets. */
export const HYPOTHESES = {
  count: { fr: 'Nombre de maillons n', en: 'Number of links n' },
  k: { fr: 'Décentrage k, en σ', en: 'Offset k, in σ' },
  m: { fr: 'Lots décentrés m', en: 'Batches offset m' },
  cpk: { fr: 'Cpk demandé C', en: 'Cpk wanted C' },
  hypothesis: { fr: 'Hypothèse', en: 'Hypothesis' },
  inertia: { fr: 'Inertie par maillon', en: 'Inertia of a link' },
  lowest: { fr: 'Cpk au pire', en: 'Cpk at worst' },
  random: { fr: 'Décentrages aléatoires', en: 'Random offsets' },
  'worst-case': { fr: 'Pire des cas', en: 'Worst case' },
  systematic: { fr: 'Décentrages systématiques', en: 'Systematic offsets' },
  guaranteed: { fr: 'Cpk garanti', en: 'Guaranteed Cpk' },
} satisfies Record<string, Message>;
