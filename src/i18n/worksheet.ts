import type { Message } from './language.ts';

/** The words of printed copies and of their key. */
export const WORKSHEET = {
  copies: { fr: 'Sujets', en: 'Question papers' },
  copy: { fr: 'Sujet {number}', en: 'Copy {number}' },
  copyColumn: { fr: 'Sujet', en: 'Copy' },
  seedColumn: { fr: 'Variante', en: 'Variant' },
  everyCopy: { fr: 'Tous les sujets', en: 'Every copy' },
  name: { fr: 'Nom et prénom', en: 'Name' },
  group: { fr: 'Groupe', en: 'Group' },
  exercise: { fr: 'Exercice {number}', en: 'Exercise {number}' },
  key: { fr: 'Corrigé', en: 'Key' },
  answers: { fr: 'Réponses', en: 'Answers' },
  common: { fr: 'Communes à tous les sujets', en: 'The same on every copy' },
  varying: { fr: 'Propres à chaque sujet', en: 'Copy by copy' },
  question: { fr: 'Q{number}', en: 'Q{number}' },
  questionColumn: { fr: 'Question', en: 'Question' },
  answer: { fr: 'Réponse', en: 'Answer' },
  oneOfMany: {
    fr: '* Une répartition parmi d’autres : toute réponse qui tient dans le budget et en utilise au moins 90 % convient.',
    en: '* One allocation among many: any answer that fits the budget and uses at least 90% of it will do.',
  },
  or: { fr: ' ou ', en: ' or ' },
  typing: { fr: 'Pour saisir les réponses dans {file}', en: 'To type the answers into {file}' },
  column: { fr: 'Colonne', en: 'Column' },
  typedAs: { fr: 'Écriture (exemple du sujet 1)', en: 'Typed as (example from copy 1)' },
} satisfies Record<string, Message>;

/** What the commands and the export panel say. */
export const EXPORT = {
  badCopies: {
    fr: 'Le nombre de sujets doit être un entier de 1 à {most}, et non « {text} ».',
    en: 'The number of copies must be a whole number from 1 to {most}, not “{text}”.',
  },
  badSeed: {
    fr: 'La première variante doit être un entier positif ou nul, de neuf chiffres au plus, et non « {text} ».',
    en: 'The first variant must be a whole number of at most nine digits, not “{text}”.',
  },
  badVariant: { fr: '{cause} (variante {seed})', en: '{cause} (variant {seed})' },
  exists: {
    fr: '{file} existe déjà, avec un autre contenu. Rien n’a été écrit : déplacez ce fichier, ou choisissez un autre --out.',
    en: '{file} already exists, with other contents. Nothing was written: move that file, or choose another --out.',
  },
  cannotWrite: { fr: 'Impossible d’écrire {file} ({detail}).', en: 'Cannot write {file} ({detail}).' },
  sameNumbers: {
    fr: '« {title} » n’a pas de variables : tout le monde aura les mêmes valeurs.',
    en: '“{title}” has no variables, so everyone gets the same numbers.',
  },
} satisfies Record<string, Message>;

/** The page where a teacher prints or exports. */
export const PRINT_PAGE = {
  title: { fr: 'Imprimer ou exporter', en: 'Print or export' },
  link: { fr: 'Enseignants : imprimer ou exporter', en: 'For teachers: print or export' },
  intro: {
    fr: 'Un sujet différent par étudiant, avec son corrigé, ou un module SCORM pour votre plateforme de cours. Tout se fait dans ce navigateur.',
    en: 'A different paper for each student, with its key, or a SCORM package for your learning platform. Everything is made in this browser.',
  },
  needsScript: { fr: 'L’export demande JavaScript.', en: 'Exporting needs JavaScript.' },
  bank: { fr: 'Exercices du cours', en: 'Course exercises' },
  chosen: { fr: 'Votre sélection', en: 'Your selection' },
  none: {
    fr: 'Cochez des exercices, ou ouvrez les vôtres. Ils se suivront dans cet ordre.',
    en: 'Tick some exercises, or open your own. They will follow in that order.',
  },
  open: { fr: 'Ouvrir un fichier YAML', en: 'Open a YAML file' },
  remove: { fr: 'Retirer « {title} »', en: 'Remove “{title}”' },
  unknown: { fr: 'Le cours n’a pas d’exercice « {id} ».', en: 'The course has no exercise “{id}”.' },
  language: { fr: 'Langue des énoncés', en: 'Language of the exercises' },
  paper: { fr: 'Sur papier', en: 'On paper' },
  paperNote: {
    fr: 'Les sujets en A4 noir et blanc, le corrigé de chacun, et une feuille de saisie des réponses.',
    en: 'Black-and-white A4 copies, the key to each, and a sheet to type the answers into.',
  },
  count: { fr: 'Nombre de sujets', en: 'Copies' },
  first: { fr: 'Première variante', en: 'First variant' },
  getPaper: { fr: 'Télécharger sujets et corrigé', en: 'Download copies and key' },
  showCopies: { fr: 'Ouvrir les sujets', en: 'Open the copies' },
  showKey: { fr: 'Ouvrir le corrigé', en: 'Open the key' },
  platform: { fr: 'Sur une plateforme de cours', en: 'On a learning platform' },
  platformNote: {
    fr: 'Un module SCORM 1.2, pour Moodle par exemple. La note est calculée dans le navigateur de l’étudiant : réservez-la aux évaluations à faible enjeu. Dans Moodle, n’autorisez qu’une tentative, et désactivez l’aperçu ainsi que l’affichage de la structure.',
    en: 'A SCORM 1.2 package, for Moodle and the like. The mark is computed in the student’s browser, so keep it for low stakes. In Moodle, allow one attempt, and turn off the preview and the display of the content structure.',
  },
  getScorm: { fr: 'Télécharger le module SCORM', en: 'Download the SCORM package' },
  working: { fr: 'Préparation…', en: 'Preparing…' },
  ready: { fr: '{file} est prêt.', en: '{file} is ready.' },
  failed: {
    fr: 'L’opération a échoué ({detail}). Vérifiez la connexion et réessayez.',
    en: 'That did not work ({detail}). Check your connection and try again.',
  },
} satisfies Record<string, Message>;
