import type { Message } from './language.ts';

/** The words that the teacher's views share. */
export const TEACH = {
  sections: { fr: "Rubriques de l'espace enseignant", en: 'Teaching sections' },
  classes: { fr: 'Mes classes', en: 'My classes' },
  exercises: { fr: 'Mes exercices', en: 'My exercises' },
  account: { fr: 'Compte', en: 'Account' },
  student: { fr: 'Étudiant', en: 'Student' },
  search: { fr: 'Chercher un étudiant', en: 'Find a student' },
  showMore: { fr: 'Afficher la suite ({count})', en: 'Show more ({count} left)' },
  actions: { fr: 'Actions', en: 'Actions' },
  add: { fr: 'Ajouter', en: 'Add' },
  edit: { fr: 'Modifier', en: 'Edit' },
  save: { fr: 'Enregistrer', en: 'Save' },
  delete: { fr: 'Supprimer', en: 'Delete' },
  deleteForGood: { fr: 'Supprimer définitivement', en: 'Delete for good' },
} satisfies Record<string, Message>;

/** Signing in, and the teacher's account. */
export const ACCOUNT = {
  signInTitle: { fr: 'Votre classe, vos devoirs, vos notes', en: 'Your class, your assignments, your marks' },
  step1: { fr: 'Créez une classe', en: 'Create a class' },
  step1Text: {
    fr: 'Importez votre liste, ou écrivez un code de classe au tableau.',
    en: 'Import your list, or write a class code on the board.',
  },
  step2: { fr: 'Donnez un devoir', en: 'Set an assignment' },
  step2Text: {
    fr: "Cochez des exercices, fixez l'échéance et le nombre d'essais.",
    en: 'Tick some exercises, then choose the deadline and the attempts.',
  },
  step3: { fr: 'Relevez les notes', en: 'Collect the marks' },
  step3Text: {
    fr: 'Lisez chaque copie, voyez les erreurs de la classe, exportez vers Excel ou Moodle.',
    en: 'Read any script, see what the class got wrong, and export to Excel or Moodle.',
  },
  password: { fr: 'Mot de passe', en: 'Password' },
  passwordHint: { fr: 'Au moins 10 caractères.', en: 'At least 10 characters.' },
  currentPassword: { fr: 'Mot de passe actuel', en: 'Current password' },
  name: { fr: 'Votre nom', en: 'Your name' },
  emailHint: {
    fr: "Elle sert à vous connecter. Maillon n'envoie aucun courriel.",
    en: 'You sign in with it. Maillon sends no email.',
  },
  forgotten: {
    fr: 'Pas de compte ? Un collègue déjà inscrit peut vous inviter. Mot de passe oublié ? La personne qui gère ce serveur vous donnera un lien, avec « maillon reset-password ».',
    en: 'No account? A colleague who has one can invite you. Forgotten your password? Whoever runs this server can give you a link, with “maillon reset-password”.',
  },
  notSetUp: {
    fr: "Ce serveur n'a pas encore d'enseignant. Ouvrez le lien qu'il a affiché dans le terminal à son démarrage : il crée le premier compte.",
    en: 'This server has no teacher yet. Open the link that it printed in the terminal when it started: it creates the first account.',
  },
  areYouStudent: { fr: 'Vous êtes étudiant ? Entrez votre code ici.', en: 'Are you a student? Enter your code here.' },
  createTitle: { fr: 'Créez votre compte', en: 'Create your account' },
  create: { fr: 'Créer le compte', en: 'Create the account' },
  resetTitle: { fr: 'Choisissez un nouveau mot de passe', en: 'Choose a new password' },
  changePassword: { fr: 'Changer le mot de passe', en: 'Change the password' },
  chooseAnother: { fr: 'En choisir un autre', en: 'Choose a new one' },
  inviteTitle: { fr: 'Inviter un collègue', en: 'Invite a colleague' },
  inviteText: {
    fr: 'Le lien sert une fois, pendant sept jours. Votre collègue aura ses propres classes et ne verra pas les vôtres.',
    en: 'The link works once, within seven days. Your colleague will have classes of their own, and will not see yours.',
  },
  invite: { fr: 'Créer un lien', en: 'Create a link' },
  link: { fr: 'Lien à transmettre', en: 'The link to pass on' },
} satisfies Record<string, Message>;

/** The list of classes, and a class. */
export const CLASSES = {
  newClass: { fr: 'Nouvelle classe', en: 'New class' },
  create: { fr: 'Créer la classe', en: 'Create the class' },
  first: { fr: 'Votre premier devoir, en trois étapes', en: 'Your first assignment, in three steps' },
  name: { fr: 'Nom de la classe', en: 'Name of the class' },
  timeZone: { fr: 'Fuseau horaire', en: 'Time zone' },
  timeZoneHint: { fr: 'Les échéances suivent ce fuseau.', en: 'Deadlines use this time zone.' },
  studentCount: { fr: '{count} {étudiant|étudiants}', en: '{count} {student|students}' },
  assignmentCount: { fr: '{count} {devoir|devoirs}', en: '{count} {assignment|assignments}' },
  assignments: { fr: 'Devoirs', en: 'Assignments' },
  students: { fr: 'Étudiants', en: 'Students' },
  settings: { fr: 'Réglages', en: 'Settings' },
  exportAll: { fr: 'Exporter toutes les notes', en: 'Export all the marks' },
  delete: { fr: 'Supprimer la classe', en: 'Delete the class' },
  deleteText: {
    fr: "Ses étudiants, ses devoirs, leurs réponses et leurs notes sont effacés du serveur. Exportez les notes d'abord.",
    en: 'Its students, assignments, answers and marks are erased from the server. Export the marks first.',
  },
  deleteWarning: {
    fr: "La classe « {name} » ({count} {étudiant|étudiants}) sera effacée avec toutes ses notes. C'est irréversible.",
    en: 'The class “{name}” ({count} {student|students}) will be erased with all its marks. This cannot be undone.',
  },
} satisfies Record<string, Message>;

/** The students of a class. */
export const STUDENTS = {
  roster: { fr: 'Avec une liste', en: 'From a list' },
  rosterText: {
    fr: "Un fichier CSV ou Excel avec les colonnes Nom, Prénom et, si vous l'avez, Courriel. La liste des participants de Moodle convient : décochez-y les enseignants dans l'aperçu.",
    en: "A CSV or Excel file with the columns Last name, First name and, if you have it, Email. Moodle's list of participants works too: untick its teachers in the preview.",
  },
  import: { fr: 'Importer une liste', en: 'Import a list' },
  add: { fr: 'Ajouter un étudiant', en: 'Add one student' },
  added: { fr: '{count} {étudiant ajouté|étudiants ajoutés}.', en: '{count} {student|students} added.' },
  known: { fr: '{count} déjà dans la classe.', en: '{count} already in the class.' },
  joining: { fr: 'Avec un code de classe', en: 'With a class code' },
  joiningText: {
    fr: "Pas de liste sous la main ? Les étudiants s'inscrivent eux-mêmes avec un code, et chacun reçoit alors son code personnel.",
    en: 'No list to hand? Students enrol themselves with one code, and each is then given a personal one.',
  },
  joiningOpen: {
    fr: 'Les étudiants entrent ce code sur {address}. Fermez les inscriptions quand tout le monde est là.',
    en: 'Students enter this code at {address}. Close enrolment once everybody is in.',
  },
  openJoining: { fr: 'Ouvrir les inscriptions', en: 'Open enrolment' },
  closeJoining: { fr: 'Fermer les inscriptions', en: 'Close enrolment' },
  code: { fr: 'Code personnel', en: 'Personal code' },
  show: { fr: 'Afficher', en: 'Show' },
  newCode: { fr: 'Nouveau code', en: 'New code' },
  newCodeText: {
    fr: "L'ancien code cessera de fonctionner et ses sessions seront fermées. Le travail et les notes sont conservés.",
    en: 'The old code will stop working, and its sessions will end. Work and marks are kept.',
  },
  deleteWarning: {
    fr: "Tout ce qui concerne {name}, réponses et notes comprises, sera effacé. C'est irréversible.",
    en: 'Everything about {name}, answers and marks included, will be erased. This cannot be undone.',
  },
  printCodes: { fr: 'Imprimer les codes', en: 'Print the codes' },
  codes: { fr: 'Codes personnels', en: 'Personal codes' },
  codesText: { fr: 'À découper et à distribuer.', en: 'Cut them out and hand them round.' },
  print: { fr: 'Imprimer', en: 'Print' },
} satisfies Record<string, Message>;

/** Private exercises. */
export const LIBRARY = {
  intro: {
    fr: "Vos propres fichiers d'exercice. Vous seul pouvez les lire : l'étudiant ne reçoit que l'énoncé de sa variante, et ne peut pas s'y entraîner ailleurs. Chaque fichier est vérifié à son arrivée.",
    en: 'Your own exercise files. Only you can read them: a student receives nothing but the paper of their variant, and cannot practise on it elsewhere. Each file is checked as it arrives.',
  },
  add: { fr: "Ajouter un fichier d'exercice", en: 'Add an exercise file' },
  added: {
    fr: '« {name} » est vérifié et ajouté à vos exercices.',
    en: '“{name}” has been checked and added to your exercises.',
  },
  replaced: {
    fr: '« {name} » est remplacé. Les devoirs déjà donnés gardent leur version.',
    en: '“{name}” has been replaced. Assignments already set keep their version.',
  },
  questions: { fr: '{count} {question|questions}', en: '{count} {question|questions}' },
  fixed: { fr: 'mêmes valeurs pour tous', en: 'same numbers for everybody' },
  download: { fr: 'Télécharger', en: 'Download' },
  deleteWarning: {
    fr: "Le fichier sera retiré de vos exercices. Les devoirs qui l'utilisent gardent leur copie.",
    en: 'The file will be removed from your exercises. Assignments that use it keep their copy.',
  },
} satisfies Record<string, Message>;

/** Setting an assignment. */
export const ASSIGNMENTS = {
  newAssignment: { fr: 'Nouveau devoir', en: 'New assignment' },
  none: { fr: "Aucun devoir pour l'instant", en: 'No assignments yet' },
  noneText: {
    fr: 'Un devoir réunit quelques exercices. Chaque étudiant les reçoit avec ses propres valeurs, et la correction est automatique.',
    en: 'An assignment is a handful of exercises. Each student gets them with their own numbers, and the marking is done for you.',
  },
  edit: { fr: 'Modifier le devoir', en: 'Edit the assignment' },
  create: { fr: 'Créer le devoir', en: 'Create the assignment' },
  choose: { fr: '1. Cochez les exercices', en: '1. Tick the exercises' },
  rules: { fr: '2. Fixez les règles', en: '2. Set the rules' },
  look: { fr: 'Voir', en: 'View' },
  bankIsPublic: {
    fr: 'Les exercices du cours sont aussi en libre accès, corrigés compris. Pour un examen, ajoutez un fichier à vous.',
    en: "The course's exercises are also open for practice, solutions included. For an exam, add a file of your own.",
  },
  nothingChosen: {
    fr: "Les exercices cochés s'affichent ici, avec leurs points.",
    en: 'The exercises that you tick appear here, with their points.',
  },
  title: { fr: 'Titre', en: 'Title' },
  pts: { fr: 'pts', en: 'pts' },
  pointCount: { fr: '{count} {point|points}', en: '{count} {point|points}' },
  pointsFor: { fr: 'Points de « {title} »', en: 'Points for “{title}”' },
  moveUp: { fr: 'Monter « {title} »', en: 'Move “{title}” up' },
  remove: { fr: 'Retirer « {title} »', en: 'Remove “{title}”' },
  opens: { fr: 'Ouverture', en: 'Opens' },
  opensHint: { fr: 'Vide : tout de suite.', en: 'Empty: at once.' },
  due: { fr: 'Échéance', en: 'Due' },
  dueHint: {
    fr: "Fuseau {timeZone}. Vide : jusqu'à la publication des notes.",
    en: '{timeZone} time. Empty: until you release the marks.',
  },
  attempts: { fr: 'Essais par question', en: 'Attempts at each question' },
  attemptsHint: { fr: 'Vide : sans limite. Le dernier compte.', en: 'Empty: no limit. The last one counts.' },
  scale: { fr: 'Noté sur', en: 'Marked out of' },
  feedback: { fr: "L'étudiant voit sa correction et sa note", en: 'Students see their feedback and mark' },
  solutions: { fr: "L'étudiant voit le corrigé détaillé", en: 'Students see the worked solutions' },
  preview: { fr: 'Voir comme un étudiant', en: 'Preview as a student' },
  release: { fr: 'Publier les notes', en: 'Release the marks' },
  releaseText: {
    fr: "Le devoir est clos pour tous, même avant l'échéance. Les étudiants voient leur note, leur correction et, si vous l'avez prévu, le corrigé.",
    en: 'The assignment closes for everybody, even before its deadline. Students see their mark, their feedback and, if you have allowed them, the solutions.',
  },
  released: { fr: 'Notes publiées', en: 'Marks released' },
  withdraw: { fr: 'Annuler la publication', en: 'Withdraw the release' },
  withdrawText: {
    fr: "Le devoir suit de nouveau ses dates : il rouvre si l'échéance n'est pas passée. Des étudiants ont pu lire le corrigé entre-temps.",
    en: 'The assignment follows its dates again: it reopens if the deadline has not passed. Students may have read the solutions meanwhile.',
  },
  keepsVersion: {
    fr: "Le devoir garde chaque exercice tel qu'il était quand vous l'avez donné. Si un exercice contient une erreur, corrigez-le ici : vous verrez l'effet sur les notes avant de l'appliquer.",
    en: 'The assignment keeps each exercise as it was when you set it. If one has a fault, correct it here: you will see the effect on the marks before you apply it.',
  },
  version: { fr: 'Version {version}', en: 'Version {version}' },
  delete: { fr: 'Supprimer le devoir', en: 'Delete the assignment' },
  deleteWarning: {
    fr: "« {title} » sera effacé avec toutes ses réponses et ses notes. C'est irréversible.",
    en: '“{title}” will be erased with all its answers and marks. This cannot be undone.',
  },
} satisfies Record<string, Message>;

/** When students see their feedback. */
export const FEEDBACK_RULES = {
  explained: { fr: "Aussitôt, avec l'explication de chaque erreur", en: 'At once, with each mistake explained' },
  verdict: {
    fr: "Aussitôt juste ou faux ; les explications après l'échéance",
    en: 'Right or wrong at once; explanations after the deadline',
  },
  'after-due': { fr: "Après l'échéance", en: 'After the deadline' },
  'on-release': { fr: 'Quand je publie les notes', en: 'When I release the marks' },
} satisfies Record<string, Message>;

/** When students see the solutions. */
export const SOLUTION_RULES = {
  'after-due': {
    fr: "Après l'échéance, temps supplémentaire compris",
    en: 'After the deadline, including any extra time',
  },
  'on-release': { fr: 'Quand je publie les notes', en: 'When I release the marks' },
  never: { fr: 'Jamais', en: 'Never' },
} satisfies Record<string, Message>;

/** The marks of an assignment. */
export const GRADEBOOK = {
  marks: { fr: 'Notes', en: 'Marks' },
  mistakes: { fr: 'Erreurs de la classe', en: 'Common mistakes' },
  contents: { fr: 'Exercices', en: 'Exercises' },
  mark: { fr: 'Note', en: 'Mark' },
  mean: { fr: 'Moyenne', en: 'Mean' },
  outOf: { fr: 'sur {most}', en: 'out of {most}' },
  started: {
    fr: '{count} {étudiant|étudiants} sur {total} {a|ont} une note',
    en: '{count} of {total} {has|have} a mark',
  },
  refresh: { fr: 'Actualiser', en: 'Refresh' },
  export: { fr: 'Exporter', en: 'Export' },
  legend: {
    fr: 'Cliquez sur des points pour ouvrir la copie. * : points que vous avez modifiés. – : rien de rendu.',
    en: 'Click on any points to open the script. *: points that you changed. –: nothing handed in.',
  },
  noStudents: { fr: "Cette classe n'a pas encore d'étudiants", en: 'This class has no students yet' },
  addStudents: { fr: 'Ajouter des étudiants', en: 'Add students' },
  mistakesText: {
    fr: 'Pour chaque question, parmi les étudiants qui y ont répondu : combien ont fini par trouver, et combien ont fait chaque erreur au moins une fois.',
    en: 'For each question, among the students who answered it: how many got there in the end, and how many made each mistake at least once.',
  },
  endedRight: { fr: 'Juste au dernier essai', en: 'Right at the last attempt' },
  noAnswer: { fr: 'Pas encore de réponse.', en: 'No answer yet.' },
  regrade: { fr: 'Corriger et renoter', en: 'Correct and regrade' },
} satisfies Record<string, Message>;

/** The formats of an export. */
export const EXPORTS = {
  xlsx: { fr: 'Classeur Excel', en: 'Excel workbook' },
  xlsxText: {
    fr: 'Les notes et, pour un devoir, toutes les réponses.',
    en: 'The marks and, for one assignment, every answer.',
  },
  csv: { fr: 'CSV pour Excel', en: 'CSV for Excel' },
  csvText: {
    fr: 'Points-virgules et virgules décimales.',
    en: 'Commas and decimal points. For French Excel, export from the French page.',
  },
  'moodle-email': { fr: 'Moodle, par adresse de courriel', en: 'Moodle, by email address' },
  'moodle-id': { fr: "Moodle, par numéro d'identification", en: 'Moodle, by ID number' },
  moodleText: { fr: "Pour l'importation CSV du carnet de notes.", en: "For the gradebook's CSV import." },
  moodleAdvice: {
    fr: "Dans Moodle, faites correspondre la première colonne à l'adresse ou au numéro d'identification, et la note à un élément d'évaluation de même barème : un nouvel élément serait sur 100. Les étudiants sans note sont omis, car une case vide effacerait leur note dans Moodle ; au besoin, vous recevez un fichier par devoir.",
    en: 'In Moodle, set “Map to” to the email address or the ID number, and map the mark to a grade item with the same maximum: “New grade item” is out of 100. Students without a mark are left out, as a blank would erase their grade in Moodle; if need be, you get one file per assignment.',
  },
  missing: {
    fr: "{count} {étudiant n'en a pas et n'y figurera|étudiants n'en ont pas et n'y figureront} pas.",
    en: '{count} {student has|students have} none, and would be left out.',
  },
} satisfies Record<string, Message>;

/** A student's script. */
export const SCRIPT = {
  previous: { fr: '← Copie précédente', en: '← Previous script' },
  next: { fr: 'Copie suivante →', en: 'Next script →' },
  computed: { fr: 'Points calculés', en: 'Computed points' },
  overridden: {
    fr: 'Points que vous avez donnés (calculés : {computed})',
    en: 'Points that you gave (computed: {computed})',
  },
  override: { fr: 'Modifier les points, commenter', en: 'Change the points, or comment' },
  points: { fr: 'Points', en: 'Points' },
  pointsHint: {
    fr: 'Sur {most}. Laissez vide pour garder les points calculés ({computed}).',
    en: 'Out of {most}. Leave it empty to keep the computed points ({computed}).',
  },
  comment: { fr: 'Commentaire', en: 'Comment' },
  commentHint: { fr: "L'étudiant le lit avec sa note.", en: 'The student reads it with the mark.' },
  history: { fr: 'Toutes les réponses, telles que saisies', en: 'Every answer, as typed' },
  verdict: { fr: 'Verdict', en: 'Verdict' },
  draft: { fr: 'Brouillon, non validé', en: 'Draft, not submitted' },
  nothing: { fr: "Rien n'a été saisi.", en: 'Nothing has been typed.' },
  nothingInTime: { fr: "Rien n'est arrivé à temps.", en: 'Nothing arrived in time.' },
  seed: {
    fr: 'Pour retrouver cet énoncé en ligne de commande : --seed {seed}',
    en: 'To get this paper from the command line: --seed {seed}',
  },
} satisfies Record<string, Message>;

/** A regrade. */
export const REGRADE = {
  correct: { fr: "1. Corrigez l'exercice", en: '1. Correct the exercise' },
  load: { fr: 'Charger un fichier', en: 'Load a file' },
  latest: { fr: 'Prendre sa dernière version', en: 'Use its latest version' },
  source: { fr: "Fichier de l'exercice", en: 'The exercise file' },
  dryRun: { fr: 'Simuler la renotation', en: 'Try the regrade' },
  effect: { fr: "2. Vérifiez l'effet sur les notes", en: '2. Check the effect on the marks' },
  waiting: {
    fr: 'Lancez la simulation : elle ne modifie rien, et montre ici les notes qui changeraient.',
    en: 'Try the regrade first: it changes nothing, and shows here whose mark would change.',
  },
  changes: {
    fr: '{count} {note changerait|notes changeraient}, sur {total}.',
    en: '{count} of {total} marks would change.',
  },
  noChange: { fr: 'Aucune note ne changerait.', en: 'No mark would change.' },
  otherNumbers: {
    fr: 'Attention : ce fichier change les cotes de {count} {étudiant, qui a|étudiants, qui ont} répondu avec les anciennes.',
    en: 'Take care: this file changes the sizes of {count} {student|students}, who answered with the old ones.',
  },
  dropped: {
    fr: 'Les réponses à ces questions ne compteraient plus : {list}.',
    en: 'Answers to these questions would no longer count: {list}.',
  },
  before: { fr: 'Avant', en: 'Before' },
  after: { fr: 'Après', en: 'After' },
  overridden: { fr: 'vos points restent', en: 'your points stand' },
  apply: { fr: 'Appliquer la renotation', en: 'Apply the regrade' },
} satisfies Record<string, Message>;
