import type { Message } from './language.ts';

/** The words of `maillon batch`. */
export const BATCH_REPORT = {
  series: { fr: 'Série', en: 'Series' },
  count: { fr: 'N', en: 'N' },
  mean: { fr: 'moyenne', en: 'mean' },
  sigma: { fr: 'σ (N)', en: 'σ (N)' },
  sampleSigma: { fr: 's (N − 1)', en: 's (N − 1)' },
  offset: { fr: 'décentrage', en: 'offset' },
  inertia: { fr: 'inertie', en: 'inertia' },
  cp: { fr: 'Cp', en: 'Cp' },
  cpk: { fr: 'Cpk', en: 'Cpk' },
  cpi: { fr: 'Cpi', en: 'Cpi' },
  outside: { fr: 'hors limites', en: 'outside' },
  conforms: { fr: 'conforme', en: 'conforms' },
  refused: { fr: 'REFUSÉ', en: 'REJECTED' },
  byInertia: { fr: 'Un lot est conforme si Cpi ≥ 1.', en: 'A batch conforms when Cpi ≥ 1.' },
  byLimits: {
    fr: "Un lot est conforme si Cpk ≥ 1 et si aucune pièce n'est hors limites. Cpi suppose une inertie maximale de IT/6.",
    en: 'A batch conforms when Cpk ≥ 1 and no part is outside the limits. Cpi takes IT/6 as the largest inertia.',
  },
} satisfies Record<string, Message>;
