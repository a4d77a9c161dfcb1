import type { ProblemCode } from '../core/grading/check/problem.ts';
import type { StudyError } from '../core/study/study-error.ts';
import type { Message } from './language.ts';

export const EDITOR = {
  title: { fr: "Éditeur d'exercices", en: 'Exercise editor' },
  intro: {
    fr: 'Donnez les cotes et les questions : Maillon en tire les variantes, le corrigé et la correction.',
    en: 'You give the sizes and the questions. Maillon works out the variants, the key and the marking.',
  },
  needsScript: { fr: "L'éditeur a besoin de JavaScript.", en: 'The editor needs JavaScript.' },
  start: { fr: 'Créer ou ouvrir', en: 'New or open' },
  paper: { fr: 'Papier et SCORM', en: 'Paper and SCORM' },
  classroom: { fr: 'Donner en classe', en: 'Use in class' },
  download: { fr: 'Télécharger le fichier', en: 'Download the file' },
  saved: { fr: 'Enregistré dans ce navigateur', en: 'Saved in this browser' },
} satisfies Record<string, Message>;

export const STORAGE = {
  unsaved: {
    fr: 'Ce navigateur ne peut pas enregistrer le brouillon : son stockage est bloqué ou plein. Téléchargez le fichier avant de quitter la page.',
    en: 'This browser cannot save the draft: its storage is blocked or full. Download the file before you leave the page.',
  },
  newer: {
    fr: "Les brouillons de ce navigateur viennent d'une version plus récente de Maillon. Ils restent intacts, mais rien n'est enregistré ici : téléchargez votre fichier.",
    en: 'The drafts in this browser come from a newer release of Maillon. They are left as they are, but nothing is saved here, so download your file.',
  },
  damaged: {
    fr: 'Les brouillons enregistrés sont illisibles. Ils ont été mis de côté dans le stockage du navigateur.',
    en: 'The saved drafts cannot be read. They have been set aside in browser storage.',
  },
} satisfies Record<string, Message>;

export const WAYS = {
  mechanism: {
    title: { fr: 'Un mécanisme', en: 'A mechanism' },
    text: {
      fr: 'Désignez les deux surfaces terminales sur le dessin : la chaîne et ses cotes apparaissent.',
      en: 'Pick the two terminal surfaces on a drawing, and the chain appears with its sizes.',
    },
  },
  bank: {
    title: { fr: 'Un exercice du cours', en: 'A course exercise' },
    text: {
      fr: "Prenez-en une copie, puis changez l'énoncé, les valeurs ou les questions.",
      en: 'Take a copy, then change its wording, its numbers or its questions.',
    },
  },
  chain: {
    title: { fr: 'Une chaîne simple', en: 'A plain chain' },
    text: {
      fr: 'Trois cotes et un jeu, sans mécanisme, à compléter à votre idée.',
      en: 'Three sizes and a gap, with no mechanism, to build on as you like.',
    },
  },
  file: {
    title: { fr: 'Votre fichier', en: 'Your own file' },
    text: {
      fr: "Un exercice déjà écrit, ou une étude de l'atelier, en YAML ou en JSON.",
      en: 'An exercise that you wrote, or a study from the workbench, in YAML or JSON.',
    },
  },
} satisfies Record<string, Record<'title' | 'text', Message>>;

export const START = {
  title: { fr: 'Point de départ', en: 'Start from' },
  chooseMechanism: { fr: 'Choisissez un mécanisme', en: 'Choose a mechanism' },
  otherMechanism: { fr: 'Un autre mécanisme', en: 'Another mechanism' },
  axis: { fr: 'Direction de la condition', en: 'Direction of the condition' },
  horizontal: { fr: 'Horizontale', en: 'Horizontal' },
  vertical: { fr: 'Verticale', en: 'Vertical' },
  first: {
    fr: "Sur le dessin, choisissez l'une des deux surfaces qui bordent le jeu.",
    en: 'On the drawing, pick one of the two faces that bound the gap.',
  },
  second: { fr: "{face}. Choisissez maintenant l'autre surface.", en: '{face}. Now pick the other face.' },
  onePart: {
    fr: 'Ces surfaces sont sur la même pièce ; une condition en relie deux. Recommencez.',
    en: 'These faces are on one part, and a condition lies between two. Pick again.',
  },
  touching: {
    fr: "Ces surfaces sont en contact : il n'y a pas de jeu entre elles. Recommencez.",
    en: 'These faces touch, so there is no gap between them. Pick again.',
  },
  create: { fr: "Créer l'exercice", en: 'Create the exercise' },
  unread: { fr: "Le fichier n'a pas pu être lu ({detail}).", en: 'The file could not be read ({detail}).' },
  earlier: { fr: 'Vos brouillons précédents', en: 'Your earlier drafts' },
  untitled: { fr: 'Sans titre', en: 'Untitled' },
  discard: { fr: 'Supprimer « {title} »', en: 'Delete “{title}”' },
  confirmDiscard: { fr: 'Supprimer définitivement « {title} » ?', en: 'Delete “{title}” for good?' },
} satisfies Record<string, Message>;

/** What a new exercise says until its author rewrites it. */
export const TEMPLATE = {
  title: { fr: 'Jeu axial du pignon', en: 'End play of the gear' },
  statement: {
    fr: 'La condition Ja doit être respectée quelles que soient les pièces conformes que le monteur assemble. Est-ce le cas ?',
    en: 'Condition Ja must hold whichever conforming parts the fitter assembles. Does it?',
  },
  link: { fr: '{part} : {from} → {to}', en: '{part}: {from} → {to}' },
  housing: { fr: 'Profondeur du logement', en: 'Depth of the housing' },
  gear: { fr: 'Largeur du pignon', en: 'Width of the gear' },
  spacer: { fr: "Longueur de l'entretoise", en: 'Length of the spacer' },
  play: { fr: 'Jeu axial', en: 'End play' },
  prompt: { fr: 'Quelle affirmation est vraie ?', en: 'Which statement is true?' },
  right: { fr: "Au pire des cas, les IT s'additionnent", en: 'In the worst case, tolerances add up' },
  wrong: { fr: "L'IT d'un maillon négatif se retranche", en: 'The tolerance of a negative link is subtracted' },
} satisfies Record<string, Message>;

export const FORM = {
  wording: { fr: 'Titre et énoncé', en: 'Title and statement' },
  title: { fr: 'Titre', en: 'Title' },
  statement: { fr: 'Énoncé', en: 'Statement' },
  writing: { fr: 'Langue des textes', en: 'Language of the texts' },
  insert: { fr: "Citer une valeur tirée dans l'énoncé", en: 'Quote a drawn value in the statement' },
  more: { fr: "Plus d'options", en: 'More options' },
  remove: { fr: 'Supprimer {name}', en: 'Remove {name}' },
  paused: {
    fr: 'Le formulaire reprendra dès que le texte YAML sera corrigé.',
    en: 'The form will work again as soon as the YAML is fixed.',
  },
  tooLong: {
    fr: 'Ce brouillon compte plus de {limit} entrées, trop pour le formulaire. Modifiez-le dans le YAML.',
    en: 'This draft has more than {limit} entries, too many for the form. Edit it in the YAML.',
  },
  onlyInYaml: {
    fr: 'Les lots et les blocs de cet exercice se modifient dans le YAML.',
    en: 'The batches and blocks of this exercise are edited in the YAML.',
  },

  sizes: { fr: 'Cotes', en: 'Sizes' },
  sizesHint: {
    fr: 'Comme sur un dessin : 20 ±0,1 ou 20 +0,2/0 ou 20 H7 (± se tape +-). « Varier » donne à chaque étudiant ses propres valeurs.',
    en: 'As on a drawing: 20 ±0.1, 20 +0.2/0 or 20 H7 (type +- for ±). “Vary” gives each student numbers of their own.',
  },
  sizeExample: { fr: '20 ±0,1', en: '20 ±0.1' },
  addSize: { fr: 'Ajouter une cote', en: 'Add a size' },
  model: { fr: 'Modèle statistique', en: 'Statistical model' },
  fixed: { fr: 'Pièce achetée, tolérance imposée', en: 'Bought part, with a fixed tolerance' },
  lookup: { fr: "L'étudiant cherche les écarts ISO", en: 'The student looks up the ISO deviations' },
  vary: { fr: 'Varier', en: 'Vary' },
  drawn: { fr: 'Dans cette variante : {value}.', en: 'In this variant: {value}.' },
  follows: { fr: 'Pour conserver le jeu, Maillon ajuste {names}.', en: 'To keep the gap, Maillon adjusts {names}.' },
  nominalStays: {
    fr: 'La cote nominale reste fixe : aucun autre maillon ne peut compenser.',
    en: 'The nominal size stays put, as no other link can make up for it.',
  },

  ranges: { fr: 'Valeurs tirées au sort', en: 'Ranges' },
  noRanges: {
    fr: "Pour l'instant, tous les étudiants ont les mêmes valeurs. Cliquez sur « Varier » à côté d'une cote.",
    en: 'So far every student gets the same numbers. Press “Vary” beside a size.',
  },
  rangesHint: {
    fr: 'Chaque variante tire ces valeurs. Une cote, une limite ou un texte en cite une par $ suivi de son nom. En supprimer une la fige à sa valeur actuelle.',
    en: 'Each variant draws these values. A size, a limit or a text uses one as $ and its name. Removing one leaves its present value in its place.',
  },
  addRange: { fr: 'Ajouter une valeur', en: 'Add a range' },
  drawnAs: { fr: 'Tirage', en: 'Drawn as' },
  from: { fr: 'De', en: 'From' },
  to: { fr: 'À', en: 'To' },
  step: { fr: 'Pas', en: 'Step' },
  values: { fr: 'Valeurs, séparées par ;', en: 'Values, with ; between' },
  needsValue: { fr: 'Il faut au moins une valeur.', en: 'There must be at least one value.' },
  inVariant: { fr: 'Dans cette variante', en: 'In this variant' },

  requirements: { fr: 'Conditions', en: 'Requirements' },
  between: { fr: '{from} → {to}', en: '{from} → {to}' },
  result: { fr: 'Résultat : de {min} à {max} {unit}', en: 'Result: {min} to {max} {unit}' },
  met: { fr: 'respectée', en: 'met' },
  unmet: { fr: 'non respectée', en: 'not met' },
  addOnDrawing: { fr: 'Ajouter sur le dessin', en: 'Add on the drawing' },
  addChain: { fr: 'Ajouter une chaîne écrite', en: 'Add a written chain' },
  addCondition: { fr: 'Ajouter la condition', en: 'Add the requirement' },

  questions: { fr: 'Questions', en: 'Questions' },
  questionsHint: {
    fr: 'Aucune réponse à saisir : Maillon rédige la consigne, les indices et le corrigé.',
    en: 'There is no answer to type in: Maillon writes the prompt, the hints and the solution.',
  },
  question: { fr: 'Question {number}', en: 'Question {number}' },
  addQuestion: { fr: 'Ajouter une question', en: 'Add a question' },
  raise: { fr: 'Monter : {name}', en: 'Move up: {name}' },
  of: { fr: 'Porte sur', en: 'About' },
  points: { fr: 'Points', en: 'Marks' },
  unknown: { fr: 'Cote cherchée', en: 'Size to find' },
  free: { fr: 'Cotes à tolérancer', en: 'Sizes to tolerance' },
  topic: { fr: 'Sujet', en: 'Topic' },
  batchesChecked: { fr: 'Les lots sont contrôlés', en: 'Batches are checked' },
  prompt: { fr: 'Consigne', en: 'Prompt' },
  within: { fr: 'Écart admis sur la réponse', en: 'Error allowed in the answer' },
  hint: { fr: 'Indice {number}', en: 'Hint {number}' },
  addHint: { fr: 'Ajouter un indice', en: 'Add a hint' },
  option: { fr: 'Proposition {id}', en: 'Option {id}' },
  why: { fr: 'Explication', en: 'Explanation' },
  correct: { fr: 'Juste', en: 'Right' },
  addOption: { fr: 'Ajouter une proposition', en: 'Add an option' },
} satisfies Record<string, Message>;

export const RANGE_KINDS = {
  range: { fr: 'Plage', en: 'Range' },
  list: { fr: 'Liste', en: 'List' },
  formula: { fr: 'Formule', en: 'Formula' },
} satisfies Record<string, Message>;

export const KINDS = {
  trace: { fr: 'Tracer la chaîne', en: 'Trace the chain' },
  equation: { fr: 'Écrire une équation', en: 'Write an equation' },
  value: { fr: 'Calculer une valeur', en: 'Work out a value' },
  dimension: { fr: 'Trouver une cote', en: 'Find a missing size' },
  allocation: { fr: 'Répartir la tolérance', en: 'Share out the tolerance' },
  choice: { fr: 'Conclure', en: 'Give a verdict' },
  options: { fr: 'Votre propre QCM', en: 'Your own multiple choice' },
} satisfies Record<string, Message>;

export const TOPICS = {
  met: { fr: 'Est-elle respectée ?', en: 'Is it met?' },
  fit: { fr: 'Jeu ou serrage ?', en: 'Clearance or interference?' },
  parts: { fr: 'Quelles pièces comptent ?', en: 'Which parts matter?' },
  dominant: { fr: 'Quel maillon pèse le plus ?', en: 'Which link weighs most?' },
  method: { fr: 'Quelle méthode choisir ?', en: 'Which method suits?' },
  normal: { fr: 'La résultante est-elle normale ?', en: 'Is the resultant normal?' },
} satisfies Record<string, Message>;

export const VIEWS = {
  student: { fr: "Vue de l'étudiant", en: "Student's view" },
  key: { fr: 'Corrigé', en: 'Key' },
  yaml: { fr: 'YAML', en: 'YAML' },
} satisfies Record<string, Message>;

export const PREVIEW = {
  title: { fr: 'Aperçu', en: 'Preview' },
  seed: { fr: 'Variante', en: 'Variant' },
  nextSeed: { fr: 'Variante suivante', en: 'Next variant' },
  stale: { fr: 'Voici le dernier aperçu sans erreur.', en: 'This is the last view that had no error.' },
  none: { fr: "L'aperçu viendra une fois l'erreur corrigée.", en: 'The view will appear once the error is fixed.' },
  failed: { fr: "L'aperçu a échoué ({detail}).", en: 'The view could not be made ({detail}).' },
  source: { fr: "Fichier YAML de l'exercice", en: 'YAML file of the exercise' },
  sourceHint: {
    fr: 'Le formulaire modifie ce texte sans toucher à vos commentaires ni aux autres clés. Pour un éditeur de texte :',
    en: 'The form edits this text, and leaves your comments and other keys alone. For a text editor:',
  },
} satisfies Record<string, Message>;

export const CHECK = {
  running: { fr: 'Vérification…', en: 'Checking…' },
  sound: { fr: '{count} variantes vérifiées', en: '{count} variants checked' },
  soundAlone: { fr: 'Exercice vérifié', en: 'Exercise checked' },
  unsound: { fr: '{count} {problème|problèmes}', en: '{count} {problem|problems}' },
  failed: { fr: 'Vérification impossible', en: 'Could not be checked' },
  sometimes: {
    fr: '{text} Cela touche {count} {variante|variantes} sur {variants}.',
    en: '{text} This affects {count} of {variants} variants.',
  },
  go: { fr: 'Y aller', en: 'Go there' },
  line: { fr: 'Ligne {line}', en: 'Line {line}' },
} satisfies Record<string, Message>;

/** Faults that the form can cause, worded for someone who has not read the format. */
export const PLAIN_FAULTS: Partial<Record<StudyError['code'] | ProblemCode, Message>> = {
  'no-questions': { fr: 'Ajoutez au moins une question.', en: 'Add at least one question.' },
  'min-above-max': {
    fr: 'Le mini, {min}, dépasse le maxi, {max}.',
    en: 'The minimum, {min}, is above the maximum, {max}.',
  },
  'needs-faces': {
    fr: 'Cette question demande une condition placée sur un dessin, et {name} est une chaîne écrite.',
    en: 'This question needs a requirement that is on a drawing, and {name} is a written chain.',
  },
  'link-without-size': {
    fr: 'La chaîne passe par {name} : ajoutez une cote de ce nom.',
    en: 'The chain runs through {name}: add a size of that name.',
  },
  'fixed-is-free': {
    fr: "La tolérance de {name} est imposée : on ne peut pas la demander à l'étudiant.",
    en: 'The tolerance of {name} is fixed, so a student cannot be asked for it.',
  },
  'bad-options': {
    fr: 'Il faut au moins deux propositions, nommées par des lettres ou des chiffres, dont une juste.',
    en: 'There must be two options or more, named with letters or digits, and at least one that is right.',
  },
  'key-refused': {
    fr: "Le corrigé, « {answer} », n'obtient pas tous les points.",
    en: 'The key, “{answer}”, does not earn full marks.',
  },
  'mistake-accepted': {
    fr: "Une erreur courante ({mistake}) donne « {answer} », qui serait compté juste. Changez une cote ou une tolérance, ou réduisez l'écart admis.",
    en: 'A common mistake ({mistake}) gives “{answer}”, which would be marked right. Change a size or a tolerance, or allow a smaller error.',
  },
  'tolerance-missing': {
    fr: "Une question a besoin de la tolérance de {name}, qui n'en a pas. Pour une cote exacte, écrivez ±0.",
    en: 'A question needs the tolerance of {name}, which has none. For an exact size, write ±0.',
  },
  'unknown-far-from-nominal': {
    fr: "L'étudiant trouverait {value} pour {name}, loin de sa cote nominale, {nominal}.",
    en: 'A student would find {value} for {name}, far from its nominal size, {nominal}.',
  },
  'mean-outside-limits': {
    fr: 'La moyenne de {name}, {value}, est hors de ses limites : aucune répartition ne peut convenir.',
    en: 'The mean of {name}, {value}, is outside its limits, so no allocation can meet them.',
  },
};

export const SHARE = {
  loading: { fr: 'Chargement…', en: 'Loading…' },
  unloaded: {
    fr: "Ce panneau n'a pas pu être chargé. Vérifiez la connexion, puis rechargez la page.",
    en: 'This panel could not be loaded. Check the connection, then reload the page.',
  },
  mendFirst: { fr: "Corrigez d'abord l'erreur signalée dans l'exercice.", en: 'Fix the error in the exercise first.' },
  noClassroom: {
    fr: "Ce site n'a pas d'espace enseignant. Téléchargez le fichier, puis ajoutez-le à vos exercices sur un serveur Maillon ; ou donnez-le sur papier ou en SCORM.",
    en: 'This site has no classroom. Download the file and add it to your exercises on a Maillon server, or hand it out on paper or as SCORM.',
  },
  signedOut: {
    fr: "Connectez-vous à l'espace enseignant, puis revenez ici : le brouillon vous attend.",
    en: 'Sign in to the classroom as a teacher, then come back here: the draft will be waiting.',
  },
  openClassroom: { fr: "Ouvrir l'espace enseignant", en: 'Open the classroom' },
  name: { fr: 'Nom dans vos exercices', en: 'Name among your exercises' },
  add: { fr: 'Ajouter à mes exercices', en: 'Add to my exercises' },
  replace: { fr: 'Remplacer mon exercice', en: 'Replace my exercise' },
  private: {
    fr: 'Il reste privé : vos étudiants ne le voient que dans un devoir.',
    en: 'It stays private: your students see it only in an assignment.',
  },
  taken: {
    fr: 'Un de vos exercices porte déjà ce nom. Changez de nom pour garder les deux.',
    en: 'One of your exercises has this name. Change the name to keep both.',
  },
  added: { fr: '« {name} » est dans vos exercices.', en: '“{name}” is among your exercises.' },
  replaced: { fr: '« {name} » a été remplacé.', en: '“{name}” has been replaced.' },
} satisfies Record<string, Message>;
