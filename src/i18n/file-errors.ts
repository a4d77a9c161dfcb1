import type { FileErrorCode } from '../core/notation/file-error.ts';
import type { Values } from '../core/notation/reading.ts';
import { StudyError } from '../core/study/study-error.ts';
import type { StudyErrorCode } from '../core/study/study-error.ts';
import { say } from './language.ts';
import type { Language, Message } from './language.ts';
import { listOf, phrase } from './phrase.ts';
import { TABLE_ERRORS } from './table-errors.ts';
import { UNREADABLE } from './unreadable.ts';

const STUDY_ERRORS: Record<StudyErrorCode, Message> = {
  'file-too-large': { fr: 'Le fichier dépasse la limite de 1 Mo.', en: 'The file is over the limit of 1 MB.' },
  'other-encoding': {
    fr: "Ce fichier semble enregistré dans l'encodage {encoding}, que Maillon ne lit pas. Enregistrez-le en UTF-8.",
    en: 'This file seems to be saved in the encoding {encoding}, which Maillon does not read. Save it as UTF-8.',
  },
  'not-yaml': { fr: "Ce n'est pas du YAML valide ({detail}).", en: 'This is not valid YAML ({detail}).' },
  'too-deep': {
    fr: "L'imbrication dépasse la limite de {limit} niveaux.",
    en: 'The nesting is over the limit of {limit} levels.',
  },
  'two-documents': {
    fr: "Un second document YAML commence ici. Un fichier ne contient qu'une étude : retirez la ligne « --- ».",
    en: 'A second YAML document starts here. A file holds one study: remove the “---” line.',
  },
  'duplicate-key': { fr: 'La clé « {key} » apparaît deux fois.', en: 'The key “{key}” appears twice.' },
  'not-a-study': {
    fr: "Le fichier ne contient pas d'étude. Il lui faut les clés format, dimensions et requirements.",
    en: 'The file does not hold a study. It needs the keys format, dimensions and requirements.',
  },
  'format-missing': {
    fr: 'La clé format manque : commencez le fichier par la ligne format:\u00a0{known}.',
    en: 'The key format is missing: start the file with the line “format: {known}”.',
  },
  'format-unknown': {
    fr: 'Le fichier est au format {found}, et cette version de Maillon lit le format {known}. Si le fichier est plus récent, mettez Maillon à jour.',
    en: 'The file is in format {found}, and this release of Maillon reads format {known}. If the file is newer, update Maillon.',
  },
  'unknown-key': {
    fr: 'La clé « {key} » est inconnue. Clés admises ici : {names}.',
    en: 'Unknown key “{key}”. The keys allowed here are: {names}.',
  },
  'decimal-comma': {
    fr: 'Entre accolades ou crochets, YAML coupe « {text} » à la virgule et en fait deux clés ou deux valeurs. Mettez la valeur entre guillemets, ou écrivez un point décimal.',
    en: 'Between braces or brackets YAML cuts “{text}” at the comma, into two keys or two values. Put the value in quotes, or write a decimal point.',
  },
  'missing-key': { fr: 'La clé « {key} » manque.', en: 'The key “{key}” is missing.' },
  'wrong-type': {
    fr: 'Reçu « {text} », alors qu’il faut {types}.',
    en: 'Received “{text}”, where {types} is expected.',
  },
  'not-allowed': {
    fr: "« {text} » n'est pas admis. Valeurs possibles : {names}.",
    en: '“{text}” is not allowed. The possible values are: {names}.',
  },
  'out-of-bounds': { fr: '« {text} » ne convient pas ({detail}).', en: '“{text}” will not do ({detail}).' },
  'bad-name': {
    fr: '« {name} » ne peut pas servir de nom. Un nom commence par une lettre et continue par des lettres ou des chiffres, sans espace.',
    en: '“{name}” cannot be a name. A name starts with a letter and goes on with letters or digits, with no space.',
  },
  'name-taken': {
    fr: 'Le nom {name} se confond avec {other}, déjà utilisé.',
    en: 'The name {name} cannot be told from {other}, which is already in use.',
  },
  'empty-value': { fr: 'La valeur est vide.', en: 'The value is empty.' },
  'must-be-positive': {
    fr: 'La valeur doit être strictement positive ; reçu {value}.',
    en: 'The value must be greater than zero; received {value}.',
  },
  'must-not-be-negative': {
    fr: 'La valeur ne peut pas être négative ; reçu {value}.',
    en: 'The value cannot be negative; received {value}.',
  },
  'key-needs': {
    fr: "La clé « {key} » n'a de sens qu'avec « {needed} ».",
    en: 'The key “{key}” makes sense only with “{needed}”.',
  },
  'bad-range': {
    fr: 'La plage de {from} à {to} par pas de {step} est vide, ou compte plus de {limit} pas.',
    en: 'The range from {from} to {to} in steps of {step} is empty, or has more than {limit} steps.',
  },
  'unknown-variable': {
    fr: 'La variable ${name} est inconnue. Variables définies : {names}.',
    en: 'Unknown variable ${name}. The variables defined are: {names}.',
  },
  'no-requirement': {
    fr: "Il n'y a rien à résoudre : la clé requirements est absente ou vide.",
    en: 'There is nothing to solve: the key requirements is missing or empty.',
  },
  'chain-or-faces': {
    fr: 'Une condition se donne soit par chain, soit par from et to (avec links au besoin).',
    en: 'A requirement is given either by chain, or by from and to (with links if need be).',
  },
  'constant-in-chain': {
    fr: 'La chaîne contient la constante {value}. Déclarez-la dans dimensions, sans tolérance.',
    en: 'The chain has the constant {value}. Declare it under dimensions, with no tolerance.',
  },
  'empty-chain': {
    fr: "Les termes de la chaîne s'annulent : il ne reste aucun maillon.",
    en: 'The terms of the chain cancel out: no link is left.',
  },
  'min-above-max': { fr: 'min ({min}) dépasse max ({max}).', en: 'min ({min}) is above max ({max}).' },
  'sigma-too-large': {
    fr: 'sigma ({sigma}) est trop grand : 6σ dépasse la tolérance, {tolerance}.',
    en: 'sigma ({sigma}) is too large: 6σ exceeds the tolerance, {tolerance}.',
  },
  'within-sigma-too-large': {
    fr: "withinSigma dépasse l'écart type total de la cote, σ = {sigma}.",
    en: 'withinSigma exceeds the whole standard deviation of the dimension, σ = {sigma}.',
  },
  'inertia-without-method': {
    fr: "{name} est tolérancée par une inertie et n'a donc pas de limites : il faut « method: inertial ».",
    en: '{name} is toleranced by an inertia and so has no limits: this needs “method: inertial”.',
  },
  'unknown-mechanism': {
    fr: 'Le mécanisme « {name} » est inconnu. Mécanismes disponibles : {names}.',
    en: 'Unknown mechanism “{name}”. The mechanisms are: {names}.',
  },
  'no-mechanism': {
    fr: 'from et to désignent des faces, mais le fichier n’a pas de clé mechanism.',
    en: 'from and to name faces, but the file has no mechanism.',
  },
  'bad-part-name': {
    fr: '« {name} » ne peut pas repérer une pièce : utilisez des chiffres ou des lettres.',
    en: '“{name}” cannot number a part: use digits or letters.',
  },
  'bad-face-name': {
    fr: '« {name} » ne peut pas nommer une face : utilisez des lettres et des chiffres, sans espace ni point.',
    en: '“{name}” cannot name a face: use letters and digits, with no space or point.',
  },
  'face-twice': {
    fr: '« {name} » figure à la fois dans faces et dans levels.',
    en: '“{name}” is under both faces and levels.',
  },
  'no-such-face': {
    fr: "La face {face} n'existe pas. Faces disponibles : {names}.",
    en: 'There is no face {face}. The faces are: {names}.',
  },
  'no-such-part': {
    fr: "La pièce {name} n'existe pas. Pièces disponibles : {names}.",
    en: 'There is no part {name}. The parts are: {names}.',
  },
  'contact-same-part': {
    fr: '{first} et {second} appartiennent à la même pièce ; un contact en joint deux.',
    en: '{first} and {second} are on the same part; a contact joins two.',
  },
  'contact-apart': {
    fr: '{first} et {second} sont déclarées en contact, mais dessinées à {here} et à {there}.',
    en: '{first} and {second} are said to touch, but are drawn at {here} and at {there}.',
  },
  'different-axes': {
    fr: "{first} et {second} ne sont pas sur le même axe : l'une est dans faces, l'autre dans levels.",
    en: '{first} and {second} are not on the same axis: one is under faces, the other under levels.',
  },
  'coordinate-axis': {
    fr: '{face} sert pour la mauvaise coordonnée : x se repère sur faces, y sur levels.',
    en: '{face} is used for the wrong coordinate: x is placed from faces, y from levels.',
  },
  'faces-touch': {
    fr: '{from} et {to} sont confondues ou en contact : {name} est toujours nul et n’a pas de chaîne.',
    en: '{from} and {to} are the same face or touch: {name} is always zero and has no chain.',
  },
  'no-chain': {
    fr: "Aucune chaîne pour {name} : les contacts ne mènent pas de {from} à {to}. Ils n'atteignent que {la pièce|les pièces} {parts}. Un contact manque sans doute.",
    en: 'No chain for {name}: the contacts do not lead from {from} to {to}. They reach only {part|parts} {parts}. A contact is probably missing.',
  },
  'only-deformable': {
    fr: 'Aucune chaîne pour {name} : le seul chemin traverse {la pièce déformable|les pièces déformables} {parts}. Il manque un contact entre pièces rigides.',
    en: 'No chain for {name}: the only way round crosses the deformable {part|parts} {parts}. A contact between rigid parts is missing.',
  },
  'two-chains': {
    fr: '{name} a deux chaînes minimales de même longueur ({count}) : « {first} » et « {second} ». Le montage est hyperstatique ; retirez le contact qui ne porte pas.',
    en: '{name} is ambiguous, with two equally short chains (length {count}): “{first}” and “{second}”. The assembly is over-constrained; remove the contact that does not bear.',
  },
  'link-without-size': {
    fr: 'Le maillon {name}, de {from} à {to}, manque dans dimensions. La chaîne passe par : {names}.',
    en: 'The link {name}, from {from} to {to}, is missing from dimensions. The chain runs through: {names}.',
  },
  'link-conflict': {
    fr: '{name} désigne deux cotes différentes : {first} et {second}.',
    en: '{name} names two different dimensions: {first} and {second}.',
  },
  'batch-form': {
    fr: "Un lot se donne d'une seule façon : measurements, ou mean et sigma, ou mix, ou assembled.",
    en: 'A batch is given in one way only: measurements, or mean and sigma, or mix, or assembled.',
  },
  'bad-mix': { fr: "Un mélange réunit des lots d'une même cote.", en: 'A mix is made of batches of one dimension.' },
  'batch-a-link': {
    fr: 'Il faut un lot, et un seul, pour chaque maillon : {names}.',
    en: 'There must be exactly one batch for each link: {names}.',
  },
  'block-form': {
    fr: "Un bloc a les côtés a et b, et rx avec ry s'il est mesuré. Un empilage n'a que stack, une liste de blocs distincts, et parallelism.",
    en: 'A block has the sides a and b, and rx with ry if it is measured. A stack has only stack, a list of distinct blocks, and parallelism.',
  },
  'no-such-measure': {
    fr: 'Les données ne permettent pas de demander « {text} ». On peut demander : {names}.',
    en: 'The data do not allow “{text}” to be asked. What can be asked: {names}.',
  },
  'needs-batch': {
    fr: "« {text} » doit être un lot d'une cote inertielle ou semi-quadratique.",
    en: '“{text}” must be a batch of an inertial or semi-quadratic dimension.',
  },
  'needs-block': {
    fr: '« {text} » doit être un bloc ou un empilage avec ses rotations et sa clé parallelism.',
    en: '“{text}” must be a block or a stack with its rotations and its parallelism.',
  },
  'no-such-grade': {
    fr: "La qualité {text} n'est pas définie pour une cote de {nominal}.",
    en: 'The grade {text} is not defined for a size of {nominal}.',
  },
  'reserved-id': {
    fr: '« {name} » est une colonne de la feuille de réponses et ne peut pas nommer une question.',
    en: '“{name}” is a column of the answer sheet and cannot name a question.',
  },
  'no-questions': {
    fr: "Ce fichier n'a pas de questions : c'est une étude, pas un exercice.",
    en: 'This file has no questions: it is a study, not an exercise.',
  },
  'bad-subject': {
    fr: 'Une question {ask} ne peut pas porter sur « {text} ». Conditions du fichier : {names}.',
    en: 'A question of the kind {ask} cannot be about “{text}”. The requirements are: {names}.',
  },
  'needs-faces': {
    fr: 'Pour cette question, {name} doit être donné par from et to sur un mécanisme.',
    en: 'For this question {name} must be given by from and to on a mechanism.',
  },
  'needs-limits': {
    fr: 'Pour cette question, {name} doit avoir un min et un max.',
    en: 'For this question {name} needs both min and max.',
  },
  'needs-a-limit': {
    fr: 'Pour cette question, {name} doit avoir un min ou un max.',
    en: 'For this question {name} needs a min or a max.',
  },
  'needs-method': { fr: '« {text} » demande la méthode {needed}.', en: '“{text}” needs the method {needed}.' },
  'not-in-chain': {
    fr: "{name} n'est pas un maillon de {requirement}. Ses maillons : {names}.",
    en: '{name} is not a link of {requirement}. Its links are: {names}.',
  },
  'fixed-is-free': {
    fr: '{name} est une cote imposée (fixed) : elle ne peut pas être à déterminer.',
    en: '{name} is fixed, so it cannot be asked for.',
  },
  'nothing-free': {
    fr: "Tous les maillons de {name} sont imposés : il n'y a rien à répartir.",
    en: 'Every link of {name} is fixed: there is nothing to share.',
  },
  'about-or-options': {
    fr: 'Une question choice a soit des options, soit of et about.',
    en: 'A choice has either options, or of and about.',
  },
  'bad-options': {
    fr: 'Il faut au moins deux options, nommées par des lettres ou des chiffres, dont une au moins avec « correct: true ».',
    en: 'There must be two options or more, named with letters or digits, and at least one with “correct: true”.',
  },
};

const FILE_ERRORS: Record<Exclude<FileErrorCode, 'file-too-large'>, Message> = {
  'no-such-file': { fr: "Ce fichier n'existe pas.", en: 'There is no such file.' },
  'is-a-folder': { fr: "C'est un dossier, pas un fichier.", en: 'This is a folder, not a file.' },
  'cannot-read': { fr: 'Le fichier ne peut pas être lu ({detail}).', en: 'The file cannot be read ({detail}).' },
};

const TYPES: Record<string, Message> = {
  string: { fr: 'un texte', en: 'text' },
  number: { fr: 'un nombre', en: 'a number' },
  int: { fr: 'un entier', en: 'a whole number' },
  boolean: { fr: 'true ou false', en: 'true or false' },
  array: { fr: 'une liste', en: 'a list' },
  tuple: { fr: 'une liste', en: 'a list' },
};
const KEYS: Message = { fr: 'un bloc de clés', en: 'a block of keys' };
const LINE: Message = { fr: 'ligne {line}', en: 'line {line}' };
const MECHANISM: Message = { fr: 'mécanisme {name}', en: 'mechanism {name}' };
const PLACED: Message = { fr: '{place} : {cause}', en: '{place}: {cause}' };
const MESSAGES = { ...UNREADABLE, ...STUDY_ERRORS, ...FILE_ERRORS, ...TABLE_ERRORS };

/** A fault in a file, in words: the file, the line and the key where they are known, then the cause. */
export function wordFileError(
  error: { code: keyof typeof MESSAGES; values: Values },
  file: string,
  lang: Language,
): string {
  const types = [...new Set(((error.values.types ?? []) as string[]).map((type) => (TYPES[type] ?? KEYS)[lang]))];
  const cause = phrase(MESSAGES[error.code], { ...error.values, types: listOf(types, lang, 'disjunction') }, [], {
    lang,
  });
  const { mechanism, line, path = [] } = error instanceof StudyError ? error : ({} as Partial<StudyError>);
  const place = [
    file,
    mechanism && say(MECHANISM, lang, { name: mechanism }),
    line && say(LINE, lang, { line }),
    path.join('.'),
  ];
  return place.some(Boolean) ? say(PLACED, lang, { place: place.filter(Boolean).join(', '), cause }) : cause;
}
