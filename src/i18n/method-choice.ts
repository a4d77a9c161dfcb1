import type { Message } from './language.ts';

type Words = Record<string, Message>;

/** The methods that are compared. */
export const METHODS = {
  'worst-case': { fr: 'Pire des cas', en: 'Worst case' },
  uniform: { fr: 'Uniforme', en: 'Uniform' },
  'semi-quadratic': { fr: 'Semi-quadratique (6+2)σ', en: 'Semi-quadratic, (6+2)σ' },
  quadratic: { fr: 'Quadratique', en: 'Quadratic' },
  'inertial-guaranteed': { fr: 'Inertiel, Cpk garanti', en: 'Inertial, guaranteed Cpk' },
  'inertial-random': { fr: 'Inertiel, décentrages aléatoires', en: 'Inertial, random offsets' },
} satisfies Words;

/** Tolerances by n, p and q. */
export const TABLE = {
  show: { fr: 'Contenu du tableau', en: 'What the table shows' },
  tolerance: { fr: 'Tolérances', en: 'Tolerances' },
  gain: { fr: 'Gains', en: 'Gains' },
  tolerances: { fr: 'IT de chaque maillon (µm)', en: 'IT of each link (µm)' },
  gains: { fr: 'Gain sur le pire des cas (%)', en: 'Gain over the worst case (%)' },
  links: { fr: 'Maillons', en: 'Links' },
  row: { fr: 'q = {q} ; p = {p}', en: 'q = {q}, p = {p}' },
  budget: { fr: 'IT du jeu', en: 'IT of the gap' },
  q: { fr: 'Votre q', en: 'Your q' },
  p: { fr: 'Votre p', en: 'Your p' },
} satisfies Words;

/** One chain under every method. */
export const RANGES = {
  picture: { fr: 'Étendue du jeu selon chaque méthode :', en: 'The range of the gap by each method:' },
  passed: {
    fr: 'Méthodes qui valident ce dessin : {passed} sur {count}.',
    en: 'Methods that pass this drawing: {passed} of {count}.',
  },
  same: { fr: 'Seules les hypothèses diffèrent.', en: 'Only the assumptions differ.' },
} satisfies Words;

/** What a method asks of production. */
export const DEMANDS = {
  parts: {
    fr: 'IT = {share}. Il suffit que les pièces soient bonnes.',
    en: 'IT = {share}. The parts need only be good.',
  },
  centred: { fr: 'IT = {share}. Lot centré, σ ≤ {sigma}.', en: 'IT = {share}. A centred batch, with σ ≤ {sigma}.' },
  setting: {
    fr: 'IT = {share}. Moyenne à ±{offset}, σ ≤ {sigma}.',
    en: 'IT = {share}. A mean within ±{offset}, and σ ≤ {sigma}.',
  },
  inertia: { fr: "Pas d'IT, mais une inertie I ≤ {share}.", en: 'No IT, but an inertia I ≤ {share}.' },
  accepted: { fr: 'Convient', en: 'Will do' },
  refused: { fr: 'Ne convient pas', en: 'Will not do' },
  unsettled: { fr: 'Pas de règle', en: 'No rule' },
} satisfies Words;

/** The questions of the rule for choosing a method. */
export const CHOOSER = {
  parts: { fr: 'Combien de pièces indépendantes ?', en: 'How many independent parts?' },
  checked: {
    fr: "Contrôlera-t-on la moyenne et l'écart type de chaque lot ?",
    en: 'Will the mean and σ of every batch be checked?',
  },
  known: { fr: "Connaît-on l'écart type des procédés ?", en: 'Is the σ of the processes known?' },
  yes: { fr: 'Oui', en: 'Yes' },
  no: { fr: 'Non', en: 'No' },
  idle: { fr: 'Sans effet ici', en: 'No effect here' },
} satisfies Words;

/** The answers of the rule for choosing a method, by their reason. */
export const ADVICE = {
  'few-parts': {
    method: { fr: 'Pire des cas.', en: 'Worst case.' },
    why: {
      fr: 'Avec moins de cinq pièces, les écarts se compensent peu et le jeu suit mal la loi normale.',
      en: 'With fewer than five parts, errors offset one another little and the gap is not reliably normal.',
    },
  },
  'batches-unchecked': {
    method: { fr: 'Modèle uniforme.', en: 'Uniform model.' },
    why: {
      fr: "Il élargit les tolérances sans rien demander d'autre que des pièces bonnes.",
      en: 'It widens the tolerances and asks for nothing more than good parts.',
    },
  },
  'sigma-unknown': {
    method: { fr: 'Semi-quadratique, (6+2)σ.', en: 'Semi-quadratic, (6+2)σ.' },
    why: {
      fr: 'Faute de connaître les procédés, on fixe le partage : σ ≤ IT/8 et ITR = IT/4.',
      en: 'As the processes are unknown, the split is fixed: σ ≤ IT/8 and ITR = IT/4.',
    },
  },
  'sigma-known': {
    method: { fr: 'Semi-quadratique, ITR + 6σ.', en: 'Semi-quadratic, ITR + 6σ.' },
    why: {
      fr: "La dispersion prend ce qu'il lui faut, et tout le reste de la tolérance va au réglage.",
      en: 'Scatter takes what it needs, and all the rest of the tolerance goes to the setting.',
    },
  },
} satisfies Record<string, Words>;
