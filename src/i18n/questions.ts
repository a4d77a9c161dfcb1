/** How questions and their data are put to a student. */
import type { Message } from './language.ts';

export const PROMPTS = {
  trace: {
    fr: 'Tracez la chaîne minimale de la condition {name}.',
    en: 'Trace the minimal chain for condition {name}.',
  },
  chain: {
    fr: "Écrivez l'équation de {name} en fonction des maillons.",
    en: 'Write the equation for {name} in terms of its links.',
  },
  equation: { fr: "Écrivez l'équation qui donne {quantity}.", en: 'Write the equation that gives {quantity}.' },
  value: { fr: 'Calculez {quantity}.', en: 'Work out {quantity}.' },
  dimension: {
    fr: 'Déterminez la cote {links}, avec les limites les plus larges qui respectent la condition {name}.',
    en: 'Find the size of {links}, with the widest limits that meet requirement {name}.',
  },
  bound: {
    fr: 'Quelle limite la condition {name} impose-t-elle à la cote {links} ?',
    en: 'What limit does requirement {name} set on {links}?',
  },
  allocation: {
    fr: "Répartissez l'IT de {name} : donnez une tolérance à {links}.",
    en: 'Share out the IT of {name}: give a tolerance to {links}.',
  },
  inertias: {
    fr: 'Donnez une inertie maximale à {links} pour respecter la condition {name}.',
    en: 'Give a maximum inertia to {links}, so that requirement {name} is met.',
  },
  met: {
    fr: 'Avec ces cotes, la condition {name} est-elle respectée ?',
    en: 'With these sizes, is requirement {name} met?',
  },
  fit: {
    fr: 'Avec ces cotes, {name} est-il un jeu ou un serrage ?',
    en: 'With these sizes, is {name} a clearance or an interference?',
  },
  parts: {
    fr: 'Quelles pièces ont une cote dans la chaîne minimale de {name} ?',
    en: 'Which parts have a dimension in the minimal chain for {name}?',
  },
  method: {
    fr: 'Les lots seront contrôlés à la réception. Quelle méthode la règle de choix conseille-t-elle pour {name} ?',
    en: 'Batches will be checked on delivery. Which method does the choice rule advise for {name}?',
  },
  unchecked: {
    fr: "Aucun contrôle statistique des lots n'est prévu. Quelle méthode la règle de choix conseille-t-elle pour {name} ?",
    en: 'No statistical check of batches is planned. Which method does the choice rule advise for {name}?',
  },
  normal: {
    fr: 'La loi normale est-elle un bon modèle pour {name} ?',
    en: 'Is the normal distribution a fair model of {name}?',
  },
  accepted: { fr: 'Le lot {name} est-il accepté ?', en: 'Is batch {name} accepted?' },
  inside: {
    fr: 'La face de {name} respecte-t-elle sa tolérance de parallélisme ?',
    en: 'Is the face of {name} within its parallelism tolerance?',
  },
  stack: {
    fr: "Avec n'importe quelles pièces conformes, l'empilage {name} respecte-t-il son parallélisme ?",
    en: 'Does stack {name} meet its parallelism whichever good parts are used?',
  },
  parallelisms: {
    fr: 'Répartissez le parallélisme de {name} : donnez une tolérance à {links}.',
    en: 'Share out the parallelism of {name}: give a tolerance to {links}.',
  },
  outside: {
    fr: 'Quel pourcentage des assemblages sort des limites de {name} ?',
    en: 'What percentage of assemblies falls outside the limits of {name}?',
  },
  parallelism: {
    fr: 'Calculez le défaut de parallélisme de {name}.',
    en: 'Work out the parallelism error of {name}.',
  },
  inertia: { fr: "Calculez l'inertie de {name}.", en: 'Work out the inertia of {name}.' },
  offset: {
    fr: 'Calculez le décentrage de {name}, avec son signe.',
    en: 'Work out the offset of {name}, with its sign.',
  },
  sigma: { fr: "Calculez l'écart type de {name}.", en: 'Work out the standard deviation of {name}.' },
  mean: { fr: 'Calculez la moyenne de {name}.', en: 'Work out the mean of {name}.' },
  nominal: { fr: 'Calculez la valeur nominale de {name}.', en: 'Work out the nominal value of {name}.' },
  dominant: {
    fr: 'Quel maillon pèse le plus dans la variation de {name} ?',
    en: 'Which link contributes most to the variation of {name}?',
  },
} satisfies Record<string, Message>;

export const NOTES = {
  precision: { fr: 'À {step} {unit} près.', en: 'To the nearest {step} {unit}.' },
  step: { fr: 'À {step} près.', en: 'To the nearest {step}.' },
  band: { fr: 'À ±{step}{suffix} près.', en: 'To within ±{step}{suffix}.' },
  share: {
    fr: 'En pour cent, avec deux chiffres significatifs, comme 4,7 ou 0,047.',
    en: 'As a percentage, to two significant figures, as in 4.7 or 0.047.',
  },
  rounded: {
    fr: 'Donnez les limites à {step} {unit} près, sous la forme que vous voulez.',
    en: 'Give the limits to the nearest {step} {unit}, in any form.',
  },
  exactly: { fr: 'Donnez la valeur exacte.', en: 'Give the exact value.' },
  size: {
    fr: 'Toute écriture convient, par exemple 20 +0,1/−0,05 ou [19,95 ; 20,1].',
    en: 'Any form will do, such as 20 +0.1/−0.05 or [19.95 ; 20.1].',
  },
  bound: {
    fr: 'Dites de quelle limite il s’agit, par exemple 20 mini ou 20 maxi.',
    en: 'Say which limit it is, as in 20 min or 20 max.',
  },
  allocation: {
    fr: 'Toute répartition convient si elle tient dans le budget et en utilise au moins 90 %.',
    en: 'Any allocation will do if it fits the budget and uses at least 90% of it.',
  },
  several: { fr: 'Cochez toutes les bonnes réponses.', en: 'Tick all that apply.' },
} satisfies Record<string, Message>;

/** The options that the solver derives, by id. */
export const OPTIONS: Record<string, Message> = {
  met: { fr: 'Oui, elle est respectée.', en: 'Yes, it is met.' },
  'too-small': { fr: 'Non : {name} peut être trop petit.', en: 'No: {name} can be too small.' },
  'too-large': { fr: 'Non : {name} peut être trop grand.', en: 'No: {name} can be too large.' },
  both: { fr: 'Non : {name} peut sortir des deux côtés.', en: 'No: {name} can fall outside on both sides.' },
  'not-met': { fr: 'Non, pas toujours.', en: 'No, not always.' },
  'worst-case': { fr: 'Le pire des cas.', en: 'The worst case.' },
  uniform: { fr: 'Le modèle probabiliste uniforme.', en: 'The uniform probabilistic model.' },
  'sigma-unknown': { fr: 'Le modèle semi-quadratique (6+2)σ.', en: 'The semi-quadratic model (6+2)σ.' },
  'sigma-known': { fr: 'Le modèle semi-quadratique ITR + 6σ.', en: 'The semi-quadratic model ITR + 6σ.' },
  normal: { fr: 'Oui.', en: 'Yes.' },
  'few-links': {
    fr: 'Non : il y a trop peu de maillons indépendants.',
    en: 'No: there are too few independent links.',
  },
  'dominant-link': {
    fr: 'Non : les maillons sont assez nombreux, mais trop inégaux.',
    en: 'No: there are enough links, but they are too unequal.',
  },
  accepted: { fr: 'Oui, il est accepté.', en: 'Yes, it is accepted.' },
  refused: { fr: 'Non, il est refusé.', en: 'No, it is rejected.' },
  'off-centre': { fr: 'Non : il est trop décentré.', en: 'No: it is too far off centre.' },
  'too-scattered': { fr: 'Non : il est trop dispersé.', en: 'No: it is too scattered.' },
  'off-and-scattered': {
    fr: 'Non : il est à la fois trop décentré et trop dispersé.',
    en: 'No: it is both too far off centre and too scattered.',
  },
  inside: { fr: 'Oui.', en: 'Yes.' },
  outside: { fr: 'Non.', en: 'No.' },
  clearance: { fr: 'Toujours un jeu.', en: 'Always a clearance.' },
  transition: {
    fr: "L'un ou l'autre, selon les pièces : c'est incertain.",
    en: 'Either, depending on the parts: a transition.',
  },
  interference: { fr: 'Toujours un serrage.', en: 'Always an interference.' },
};

export const GIVENS = {
  between: { fr: 'de {min} à {max} {unit}', en: 'from {min} to {max} {unit}' },
  atLeast: { fr: 'au moins {min} {unit}', en: 'at least {min} {unit}' },
  atMost: { fr: 'au plus {max} {unit}', en: 'at most {max} {unit}' },
  untoleranced: { fr: 'à tolérancer', en: 'to be toleranced' },
  sigma: { fr: 'σ mesuré = {sigma}', en: 'measured σ = {sigma}' },
  fixed: { fr: 'tolérance imposée', en: 'tolerance given' },
  floor: { fr: 'IT\u00a0≥\u00a0{floor}', en: 'IT\u00a0≥\u00a0{floor}' },
  batch: { fr: 'lot {batch}', en: 'batch {batch}' },
  batchWithin: {
    fr: 'lot {batch}, σ dans le lot\u00a0=\u00a0{sigma}',
    en: 'batch {batch}, σ within it\u00a0=\u00a0{sigma}',
  },
  part: { fr: 'pièce {part}', en: 'part {part}' },
} satisfies Record<string, Message>;

export const MODELS = {
  quadratic: { fr: 'quadratique, q\u00a0=\u00a0{q}', en: 'quadratic, q\u00a0=\u00a0{q}' },
  centred: { fr: 'probabiliste centré, q\u00a0=\u00a0{q}', en: 'centred probabilistic, q\u00a0=\u00a0{q}' },
  uniform: { fr: 'probabiliste uniforme', en: 'uniform probabilistic' },
  'semi-quadratic': { fr: 'semi-quadratique (6+2)σ', en: 'semi-quadratic, (6+2)σ' },
  known: { fr: 'semi-quadratique, σ\u00a0=\u00a0{sigma}', en: 'semi-quadratic, σ\u00a0=\u00a0{sigma}' },
} satisfies Record<string, Message>;

export const COUNTER_EXAMPLES = {
  supposed: { fr: 'Supposons {sizes}.', en: 'Suppose that {sizes}.' },
  'beyond-claim/max': {
    fr: 'Selon votre équation, {name} ne dépasse jamais {bound} {unit}. Or ces pièces, toutes conformes, donnent {actual} {unit}.',
    en: 'Your equation says that {name} never exceeds {bound} {unit}. Yet these parts, all within tolerance, give {actual} {unit}.',
  },
  'beyond-claim/min': {
    fr: 'Selon votre équation, {name} ne descend jamais sous {bound} {unit}. Or ces pièces, toutes conformes, donnent {actual} {unit}.',
    en: 'Your equation says that {name} never falls below {bound} {unit}. Yet these parts, all within tolerance, give {actual} {unit}.',
  },
  'short-of-claim/max': {
    fr: 'Selon votre équation, {name} peut atteindre {bound} {unit}. Or ces pièces conformes, qui le rendent maximal, ne donnent que {actual} {unit}.',
    en: 'Your equation says that {name} can reach {bound} {unit}. Yet these are the conforming parts that make it largest, and they give only {actual} {unit}.',
  },
  'short-of-claim/min': {
    fr: 'Selon votre équation, {name} peut descendre à {bound} {unit}. Or ces pièces conformes, qui le rendent minimal, donnent encore {actual} {unit}.',
    en: 'Your equation says that {name} can fall to {bound} {unit}. Yet these are the conforming parts that make it smallest, and they still give {actual} {unit}.',
  },
  'beyond-requirement/max': {
    fr: 'Ces cotes respectent toutes vos tolérances. Ensemble, elles donnent {name} = {actual} {unit}, pour {bound} {unit} au plus.',
    en: 'These sizes all meet your tolerances. Together they give {name} = {actual} {unit}, where {bound} {unit} is the most allowed.',
  },
  'beyond-requirement/min': {
    fr: 'Ces cotes respectent toutes vos tolérances. Ensemble, elles donnent {name} = {actual} {unit}, pour {bound} {unit} au moins.',
    en: 'These sizes all meet your tolerances. Together they give {name} = {actual} {unit}, where {bound} {unit} is the least allowed.',
  },
} satisfies Record<string, Message>;

/** The tables that questions refer to. */
export const TABLES = {
  batches: { fr: 'Lots, en {unit}', en: 'Batches, in {unit}' },
  batch: { fr: 'Lot', en: 'Batch' },
  of: { fr: 'Cote', en: 'Size' },
  contents: { fr: 'Relevé', en: 'Data' },
  given: { fr: 'moyenne {mean} ; σ = {sigma}', en: 'mean {mean}; σ = {sigma}' },
  mix: { fr: 'mélange de {sources}', en: 'a mix of {sources}' },
  assembled: { fr: 'assemblages tirés de {sources}', en: 'assemblies made from {sources}' },
  blocks: {
    fr: 'Faces et tolérances en {unit}, rotations en mrad',
    en: 'Faces and tolerances in {unit}, rotations in mrad',
  },
  block: { fr: 'Pièce', en: 'Part' },
  parallelism: { fr: 'Tolérance', en: 'Tolerance' },
  flatness: { fr: 'Planéité', en: 'Flatness' },
  stack: {
    fr: '{name} : empilage de {sources}, de bas en haut.',
    en: '{name}: a stack of {sources}, from the bottom up.',
  },
  picture: { fr: 'Les pièces, avec leurs défauts grossis', en: 'The parts, with their errors enlarged' },
  fits: {
    fr: 'Écarts ISO 286 en µm, supérieur / inférieur, par palier en mm (borne haute incluse)',
    en: 'ISO 286 deviations in µm, upper / lower, by size step in mm (upper end included)',
  },
  normal: {
    fr: "Loi normale : pourcentage au-delà de z écarts types, d'un seul côté",
    en: 'Normal distribution: percentage beyond z standard deviations, on one side',
  },
} satisfies Record<string, Message>;

/** A thousand assemblies built with the student's tolerances. */
export const BUILD = {
  title: { fr: 'Mille assemblages avec vos valeurs', en: 'A thousand assemblies with your values' },
  none: { fr: 'Aucun ne sort des limites de {name}.', en: 'None falls outside the limits of {name}.' },
  some: {
    fr: '{count} {sort|sortent} des limites de {name}.',
    en: '{count} {falls|fall} outside the limits of {name}.',
  },
  risk: {
    fr: "Une méthode statistique accepte quelques rebuts : c'est le prix de tolérances plus larges.",
    en: 'A statistical method accepts a few rejects: that is the price of wider tolerances.',
  },
  worst: { fr: 'Le pire assemblage :', en: 'The assembly furthest outside:' },
  failures: { fr: 'Cotes des pires assemblages, en {unit}', en: 'Sizes in the worst assemblies, in {unit}' },
  rank: { fr: 'N°', en: 'No.' },
} satisfies Record<string, Message>;
