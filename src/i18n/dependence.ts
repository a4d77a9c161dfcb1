import type { Message } from './language.ts';

type Words = Record<string, Message>;

/** Dependent links against independent ones. */
export const DEPENDENCE = {
  draw: { fr: 'Tirage des pièces', en: 'How the parts are drawn' },
  apart: { fr: 'Lots différents', en: 'Different batches' },
  together: { fr: 'Un même lot', en: 'One batch' },
  chart: { fr: 'Histogramme de {name} sur {count} assemblages.', en: 'Histogram of {name} over {count} assemblies.' },
  forecast: { fr: 'prévision, si tout était indépendant', en: 'forecast, if all were independent' },
  sigma: { fr: 'σ calculé', en: 'Calculated σ' },
  width: { fr: 'IT calculé', en: 'Calculated IT' },
  moved: { fr: 'Effet sur le jeu : {by}.', en: 'Effect on the gap: {by}.' },
} satisfies Words;

/** The three ways of mounting identical parts. */
export const MOUNTINGS = {
  series: {
    slider: { fr: 'Décentrage des disques garnis', en: 'Offset of the friction discs' },
    why: { fr: 'Chaque disque ajoute le même écart.', en: 'Each disc adds the same error.' },
  },
  parallel: {
    slider: { fr: 'Décentrage des colonnettes', en: 'Offset of the pillars' },
    why: { fr: 'Les deux colonnettes agissent comme une seule.', en: 'The two pillars act as one.' },
  },
  differential: {
    slider: { fr: 'Décentrage des roulements', en: 'Offset of the bearings' },
    why: { fr: 'Les deux molettes se déplacent ensemble.', en: 'The two knives move together.' },
  },
} satisfies Record<string, Words>;

/** Position and parallelism on one part. */
export const LEVER = {
  picture: {
    fr: 'Un bras vissé sur une colonne de largeur E porte une touche à la distance L. Le dessus de la colonne, incliné dans sa zone de tolérance, déplace la touche.',
    en: 'An arm screwed to a post of width E carries a pad at a distance L. The top of the post, tilted within its tolerance zone, moves the pad.',
  },
  reach: { fr: 'Porte-à-faux L', en: 'Reach L' },
  parallelism: { fr: 'Parallélisme t₂', en: 'Parallelism t₂' },
  extreme: { fr: 'Cas dessiné', en: 'Case drawn' },
  highest: { fr: 'Au plus haut', en: 'Highest' },
  lowest: { fr: 'Au plus bas', en: 'Lowest' },
  moved: { fr: 'Écart de la touche', en: 'The pad moves' },
  axis: { fr: 'Hauteur Jh (mm)', en: 'Height Jh (mm)' },
  apart: { fr: 'Défauts indépendants', en: 'Independent errors' },
  together: { fr: 'Défauts regroupés', en: 'Grouped errors' },
} satisfies Words;
