import type { Notice, ProblemCode } from '../core/grading/check/problem.ts';
import { ofAllMethods } from '../core/methods/wordings.ts';
import type { Advice } from '../core/solver/advice.ts';
import type { Warning } from '../core/solver/warnings.ts';
import type { Message } from './language.ts';

/** The headings and remarks of the command line. */
export const CLI = {
  link: { fr: 'Maillon', en: 'Link' },
  coefficient: { fr: 'Coeff.', en: 'Coeff.' },
  size: { fr: 'Cote', en: 'Size' },
  nominal: { fr: 'nominal', en: 'nominal' },
  mean: { fr: 'moyenne', en: 'mean' },
  min: { fr: 'mini', en: 'min' },
  max: { fr: 'maxi', en: 'max' },
  tolerance: { fr: 'IT', en: 'IT' },
  sigma: { fr: 'σ', en: 'σ' },
  inertia: { fr: 'inertie', en: 'inertia' },
  margin: { fr: 'marge', en: 'margin' },
  contribution: { fr: 'Part', en: 'Share' },
  outside: { fr: 'hors limites', en: 'outside' },
  unknownColumns: { fr: 'Colonnes ignorées : {names}.', en: 'Columns ignored: {names}.' },
  advice: { fr: 'Conseil : {text}', en: 'Advice: {text}' },
  met: { fr: 'Condition tenue : {required}', en: 'Met: {required}' },
  unmet: { fr: 'CONDITION NON TENUE : {required}', en: 'NOT MET: {required}' },
  warning: { fr: 'Attention : {text}', en: 'Warning: {text}' },
  student: { fr: '{student} (variante {seed}) : {percent} %', en: '{student} (variant {seed}): {percent}%' },
  ignoredColumns: {
    fr: 'Colonnes ignorées, qui ne nomment aucune question : {names}.',
    en: 'Columns ignored, as they name no question: {names}.',
  },
  absentColumns: {
    fr: 'Questions sans colonne, comptées sans réponse : {names}.',
    en: 'Questions with no column, counted as blank: {names}.',
  },
  sound: {
    fr: '{file} : {count} {variante|variantes}, aucun problème',
    en: '{file}: {count} {variant|variants}, no problem',
  },
  unsound: { fr: '{file} : {count} {problème|problèmes}', en: '{file}: {count} {problem|problems}' },
  problem: {
    fr: '{text} (graine {seed} ; {count} {variante|variantes} sur {variants})',
    en: '{text} (seed {seed}; {count} of {variants} variants)',
  },
} satisfies Record<string, Message>;

export const WARNINGS: Record<Warning['code'], Message> = {
  ...ofAllMethods('warnings'),
  'no-tolerance': {
    fr: "{links} {n'a|n'ont} pas encore de tolérance et {compte|comptent} pour {une cote exacte|des cotes exactes}.",
    en: '{links} {has|have} no tolerance yet and {counts|count} as exact.',
  },
};

/** The method that suits a chain, by the reason for it. */
export const ADVICE: Record<Advice['reason'], Message> = {
  'few-parts': {
    fr: 'Avec moins de cinq pièces indépendantes, calculez au pire des cas.',
    en: 'With fewer than five independent parts, use the worst case.',
  },
  'batches-unchecked': {
    fr: 'Si les lots ne sont pas contrôlés, le modèle uniforme est le choix prudent.',
    en: 'Where batches are not checked, the uniform model is the safe choice.',
  },
  'sigma-unknown': {
    fr: 'Si chaque lot est contrôlé, le modèle semi-quadratique (6+2)σ convient ; sinon, prenez le modèle uniforme.',
    en: 'If every batch is checked, the semi-quadratic (6+2)σ model suits; if not, use the uniform model.',
  },
  'sigma-known': {
    fr: 'Si chaque lot est contrôlé, le modèle semi-quadratique avec les σ mesurés convient ; sinon, prenez le modèle uniforme.',
    en: 'If every batch is checked, the semi-quadratic model with the measured σ suits; if not, use the uniform model.',
  },
};

export const NOTICES: Record<Notice['code'], Message> = {
  'off-centre': {
    fr: "Question {question}, remarque : la moyenne de {name}, {mean}, n'est pas au milieu de ses limites, {centre}. Sans déplacer une cote, seuls {usable} des {budget} sont utilisables ; les deux répartitions seront acceptées.",
    en: 'Question {question}, note: the mean of {name}, {mean}, is not the middle of its limits, {centre}. Unless a size is moved, only {usable} of {budget} can be used; an allocation of either will be accepted.',
  },
};

export const PROBLEMS: Record<ProblemCode, Message> = {
  'key-refused': {
    fr: "Question {question} : le corrigé, « {answer} », n'obtient pas tous les points.",
    en: 'Question {question}: the key, “{answer}”, does not earn full marks.',
  },
  'mistake-accepted': {
    fr: "Question {question} : l'erreur {mistake} donne « {answer} », qui obtient tous les points. Changez les données ou resserrez within.",
    en: 'Question {question}: the mistake {mistake} gives “{answer}”, which earns full marks. Change the data or tighten within.',
  },
  'mistake-unreadable': {
    fr: "Question {question} : l'erreur {mistake} donne « {answer} », qui ne peut pas être lu.",
    en: 'Question {question}: the mistake {mistake} gives “{answer}”, which cannot be read.',
  },
  'size-not-positive': {
    fr: '{name} descend à {value} : une longueur doit rester positive.',
    en: '{name} goes down to {value}: a length must stay positive.',
  },
  'tolerance-too-large': {
    fr: 'La tolérance de {name}, {value}, dépasse la cote elle-même.',
    en: 'The tolerance of {name}, {value}, is larger than the size itself.',
  },
  'tolerance-missing': {
    fr: "Question {question} : il faut la tolérance de {name}, qui n'en a pas. Pour une cote exacte, écrivez ±0.",
    en: 'Question {question} needs the tolerance of {name}, which has none. For an exact size, write ±0.',
  },
  'drawing-disagrees': {
    fr: '{name} vaut {value} en moyenne, mais le dessin lui donne le signe contraire.',
    en: '{name} is {value} on average, but the drawing gives it the opposite sign.',
  },
  'unknown-far-from-nominal': {
    fr: 'Question {question} : on trouve {value} pour {name}, loin de sa cote nominale, {nominal}.',
    en: 'Question {question}: {name} comes out at {value}, far from its nominal size, {nominal}.',
  },
  'mean-outside-limits': {
    fr: 'Question {question} : la moyenne de {name}, {value}, est hors de ses limites, quelle que soit la répartition.',
    en: 'Question {question}: the mean of {name}, {value}, is outside its limits, whatever the allocation.',
  },
  'variable-unknown': {
    fr: "Un texte cite {name}, qui n'est pas une variable.",
    en: 'A text uses {name}, which is not a variable.',
  },
};
