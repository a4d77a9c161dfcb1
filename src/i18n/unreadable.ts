import type { UnreadableCode } from '../core/notation/reading.ts';
import type { Message } from './language.ts';

/** Why some text could not be read. */
export const UNREADABLE: Record<UnreadableCode, Message> = {
  'too-long': {
    fr: 'Ce texte compte {length} caractères ; la limite est de {limit}.',
    en: 'This text has {length} characters; the limit is {limit}.',
  },
  'too-complex': {
    fr: 'Cette expression contient trop de parenthèses imbriquées, de puissances ou de racines pour être lue.',
    en: 'This expression has too many nested brackets, powers or roots to be read.',
  },
  unexpected: {
    fr: "« {text} » n'a pas sa place ici : il manque peut-être un signe juste avant.",
    en: '“{text}” is out of place here: a sign may be missing just before it.',
  },
  incomplete: {
    fr: "L'expression s'arrête trop tôt : il manque un terme à la fin.",
    en: 'The expression stops short: a term is missing at the end.',
  },
  'unclosed-bracket': { fr: "Une parenthèse n'est pas refermée.", en: 'A bracket is never closed.' },
  'mixed-separators': {
    fr: '« {text} » contient plusieurs virgules ou points. Gardez un seul séparateur, celui des décimales, et séparez les milliers par une espace.',
    en: '“{text}” has more than one comma or point. Keep only the decimal one, and separate thousands with a space.',
  },
  'number-out-of-range': {
    fr: 'Le nombre « {text} » a trop de chiffres ou un exposant trop grand (30 au plus).',
    en: 'The number “{text}” has too many digits or too large an exponent (30 at most).',
  },
  'not-a-number': {
    fr: "« {text} » n'est pas un nombre. Écrivez par exemple 0,35.",
    en: '“{text}” is not a number. Write, for example, 0.35.',
  },
  'unit-misplaced': { fr: "L'unité « {text} » doit suivre un nombre.", en: 'The unit “{text}” must follow a number.' },
  'division-by-zero': { fr: "L'expression contient une division par zéro.", en: 'The expression divides by zero.' },
  'negative-root': {
    fr: "L'expression contient la racine d'un nombre négatif.",
    en: 'The expression takes the root of a negative number.',
  },
  'unknown-name': {
    fr: '« {text} » est un nom inconnu. Noms disponibles : {names}.',
    en: '“{text}” is not a known name. The names are: {names}.',
  },
  'ambiguous-name': {
    fr: '« {text} » peut désigner plusieurs noms ({names}) : respectez les majuscules.',
    en: '“{text}” could be several names ({names}): mind the capitals.',
  },
  'ambiguous-number': {
    fr: 'Le numéro {text} peut désigner plusieurs cotes ({names}) : écrivez le nom en entier.',
    en: 'The number {text} could stand for several dimensions ({names}): write the whole name.',
  },
  'limit-on-bracket': {
    fr: '« {text} » ne dit pas quelle limite prend chaque cote : écrivez maxi ou mini après chacune.',
    en: '“{text}” does not say which limit each dimension takes: write max or min after each one.',
  },
  'general-formula': {
    fr: '« {text} » est la formule générale. Écrivez-la pour cette chaîne, avec le nom de chaque maillon et la valeur des constantes.',
    en: '“{text}” is the general formula. Write it for this chain, with the name of each link and the value of each constant.',
  },
  'several-answers': {
    fr: '« {first} » et « {second} » peuvent chacun être votre réponse, et ne concordent pas. Gardez un seul résultat, ou dites ce que désigne l’autre.',
    en: 'Either “{first}” or “{second}” could be your answer, and they disagree. Keep one result, or say what the other stands for.',
  },
  doubted: {
    fr: 'Votre réponse hésite. Donnez une solution, ou concluez : « impossible ».',
    en: 'Your answer is undecided. Give a solution, or conclude that it is “impossible”.',
  },
  'other-quantity': {
    fr: 'La question demande {quantity}, et votre réponse donne « {text} ».',
    en: 'The question asks for {quantity}, and your answer gives “{text}”.',
  },
  'other-unit': {
    fr: "{quantity} ne s'exprime pas en « {text} ».",
    en: '{quantity} is not measured in “{text}”.',
  },
  'false-equality': {
    fr: "« {first} » n'est pas égal à « {second} ». Corrigez le calcul, ou ne gardez que votre résultat.",
    en: '“{first}” does not equal “{second}”. Correct the working, or keep only your result.',
  },
  'thousands-or-decimals': {
    fr: 'Dans « {text} », le séparateur peut marquer les milliers ou les décimales. Écrivez les milliers sans séparateur.',
    en: 'In “{text}” the separator could mark thousands or decimals. Write thousands without a separator.',
  },
  unsigned: {
    fr: 'Donnez {quantity} avec son signe, et non par un mot : −{value} ou +{value}.',
    en: 'Give {quantity} with its sign rather than with a word: −{value} or +{value}.',
  },
  'not-linear': {
    fr: "Dans une chaîne, les cotes s'ajoutent et se retranchent ; elles ne se multiplient ni ne se divisent entre elles.",
    en: 'In a chain, dimensions are added and subtracted, never multiplied or divided by one another.',
  },
  'not-an-expression': {
    fr: 'Une simple expression est attendue ici, comme a − b − c, sans « = », « maxi » ni « IT ».',
    en: 'A plain expression is expected here, such as a − b − c, with no “=”, “max” or “IT”.',
  },
  'not-a-size': {
    fr: "« {text} » n'est pas une cote. Écrivez par exemple 20 ±0,1 ou 20 +0,1/−0,05 ou [19,9 ; 20,1].",
    en: '“{text}” is not a size. Write, for example, 20 ±0.1 or 20 +0.1/−0.05 or [19.9 ; 20.1].',
  },
  'not-a-limit': {
    fr: "« {text} » n'est pas une limite. Écrivez par exemple 12,5 mini ou 12,5 maxi.",
    en: '“{text}” is not a limit. Write, for example, 12.5 min or 12.5 max.',
  },
  'limits-crossed': {
    fr: "Votre mini, {min}, dépasse votre maxi, {max} : aucune pièce n'a ces limites. Vérifiez le calcul ; s'il est juste, concluez.",
    en: 'Your minimum, {min}, is above your maximum, {max}: no part has such limits. Check the working; if it holds, draw the conclusion.',
  },
  'limits-reversed': {
    fr: 'La limite mini, {min}, dépasse la limite maxi, {max}.',
    en: 'The lower limit, {min}, is above the upper limit, {max}.',
  },
  'unknown-class': {
    fr: "La classe de tolérance {text} n'est pas connue : écrivez ses écarts.",
    en: 'The tolerance class {text} is not known: write its deviations.',
  },
  'class-off-tables': {
    fr: 'Les tables ISO 286 de Maillon vont de 0 à 500 mm : {text} ne peut pas être lu pour {size} mm. Écrivez ses écarts.',
    en: "Maillon's ISO 286 tables run from 0 to 500 mm, so {text} cannot be read at {size} mm. Write its deviations.",
  },
  'class-not-at-size': {
    fr: "La classe {text} n'a pas de valeur dans les tables ISO 286 pour {size} mm. Choisissez-en une autre, ou écrivez les écarts.",
    en: 'The class {text} has no value in the ISO 286 tables at {size} mm. Choose another, or write the deviations.',
  },
  'class-disagrees': {
    fr: 'Les écarts entre parenthèses ne sont pas ceux de {text}, qui valent {upper} et {lower}.',
    en: 'The deviations in brackets are not those of {text}, which are {upper} and {lower}.',
  },
  'fit-as-size': {
    fr: "{hole}/{shaft} est un ajustement, donc deux cotes : écrivez l'alésage ({hole}) et l'arbre ({shaft}) séparément.",
    en: '{hole}/{shaft} is a fit, which is two sizes: write the hole ({hole}) and the shaft ({shaft}) separately.',
  },
  'not-a-link': {
    fr: "« {text} » n'est pas un maillon. Un maillon joint deux faces d'une pièce : 3.right>3.left.",
    en: '“{text}” is not a link. A link joins two faces of a part: 3.right>3.left.',
  },
  'unknown-face': {
    fr: "La face « {text} » n'existe pas. Faces disponibles : {names}.",
    en: 'There is no face “{text}”. The faces are: {names}.',
  },
  'same-face': {
    fr: 'Un maillon va de la face {text} à elle-même.',
    en: 'A link goes from the face {text} to itself.',
  },
  'wrong-axis': {
    fr: "La face {text} n'est pas perpendiculaire à cette condition.",
    en: 'The face {text} is not square to this condition.',
  },
  'not-a-share': {
    fr: '« {text} » ne donne pas de tolérance à un maillon. Écrivez par exemple {name} = 0,1 et séparez les maillons par « ; ».',
    en: '“{text}” does not give a link a tolerance. Write, for example, {name} = 0.1 and separate the links with “;”.',
  },
  'given-twice': { fr: '{name} apparaît deux fois.', en: '{name} is given twice.' },
  'links-missing': { fr: 'Il reste à donner une valeur à : {names}.', en: 'Still without a value: {names}.' },
  'not-free': {
    fr: "La tolérance de {name} n'est pas à choisir. La répartition porte sur : {names}.",
    en: 'The tolerance of {name} is not yours to choose. The links to tolerance are: {names}.',
  },
  'other-link': {
    fr: 'La question porte sur {name}, et non sur « {text} ».',
    en: 'The question is about {name}, not “{text}”.',
  },
  'both-limits-needed': {
    fr: 'Donnez les deux limites de {name}, par exemple 20 +0,1/−0,05 ou [19,95 ; 20,1].',
    en: 'Give both limits of {name}, for example 20 +0.1/−0.05 or [19.95 ; 20.1].',
  },
  'unknown-option': {
    fr: '« {text} » ne fait pas partie des choix : {names}.',
    en: '“{text}” is not one of the options: {names}.',
  },
  'one-option-only': { fr: 'Une seule réponse est attendue.', en: 'Only one option may be chosen.' },
};
