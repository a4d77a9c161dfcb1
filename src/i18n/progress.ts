/** The words of the progress page. */
import type { Message } from './language.ts';

export const PROGRESS = {
  title: { fr: 'Ma progression', en: 'My progress' },
  intro: {
    fr: 'Ce que vous savez faire, ce qui vous fait encore trébucher, et par quoi continuer.',
    en: 'What you can do, what still trips you up, and where to go from here.',
  },
  needsScript: {
    fr: 'Le suivi de votre progression demande JavaScript.',
    en: 'Tracking your progress needs JavaScript.',
  },
  markAsRead: { fr: "J'ai lu cette leçon", en: 'I have read this lesson' },
  start: { fr: 'Le premier maillon', en: 'The first link' },
  next: { fr: 'À faire maintenant', en: 'Up next' },
  orTrace: { fr: 'Tracer une chaîne au hasard', en: 'Trace a random chain' },
  lessonsRead: { fr: 'Leçons lues', en: 'Lessons read' },
  exercisesDone: { fr: 'Exercices acquis', en: 'Exercises done' },
  mechanismsSolved: { fr: 'Mécanismes inédits résolus', en: 'New mechanisms solved' },
  skills: { fr: 'Compétences', en: 'Skills' },
  skillsHint: {
    fr: 'Un maillon pour chacune de vos cinq dernières questions. Quatre réponses justes du premier coup, sans corrigé, et la compétence est maîtrisée.',
    en: 'One link for each of your last five questions. Get four right first time, without the solution, and the skill is mastered.',
  },
  tasks: { fr: 'Savoir-faire', en: 'Techniques' },
  methods: { fr: 'Méthodes', en: 'Methods' },
  tally: { fr: 'Du premier coup : {right} sur {count}', en: 'Right first time: {right} of {count}' },
  mistakes: { fr: 'Erreurs qui reviennent', en: 'Mistakes that keep coming back' },
  mistakesHint: {
    fr: "D'après vos {count} dernières questions : une erreur que vous ne faites plus quitte la liste.",
    en: 'From your last {count} questions, so a mistake that you stop making leaves the list.',
  },
  noMistakes: {
    fr: "Rien pour l'instant. Si une même erreur revient dans deux questions, vous la trouverez ici, avec son remède.",
    en: 'None so far. If the same mistake turns up in two questions, you will find it here with its cure.',
  },
  seenIn: { fr: 'Dans {count} questions', en: 'In {count} questions' },
  revise: { fr: 'Revoir : {lesson}', en: 'Revise: {lesson}' },
  course: { fr: 'Leçons et exercices', en: 'Lessons and exercises' },
  courseHint: {
    fr: "Cochez chaque leçon au bas de sa page. Un exercice est acquis (✓) quand tout y est juste sans l'aide d'un corrigé.",
    en: 'Tick each lesson at the foot of its page. An exercise is done (✓) once every answer is right without the help of a solution.',
  },
  read: { fr: 'Lue', en: 'Read' },
  toDo: { fr: 'À faire', en: 'To do' },
  token: { fr: 'Exercice {number}, {title} : {standing}', en: 'Exercise {number}, {title}: {standing}' },
  unsaved: {
    fr: 'Ce navigateur ne peut pas enregistrer votre progression : son stockage est bloqué ou plein. Leçons et exercices restent utilisables.',
    en: 'This browser cannot save your progress: its storage is blocked or full. Lessons and exercises still work.',
  },
  newer: {
    fr: "Une partie de votre travail vient d'une version plus récente de Maillon. Elle reste intacte, mais n'est ni comptée ici ni exportée.",
    en: 'Some of your work comes from a newer release of Maillon. It is left untouched, but is neither counted here nor exported.',
  },
  damaged: {
    fr: "Le travail enregistré pour un exercice au moins est illisible. Il a été mis de côté et n'est pas compté.",
    en: 'The work saved for at least one exercise cannot be read. It has been set aside and is not counted.',
  },
} satisfies Record<string, Message>;

const OPEN_PRACTICE = { fr: 'Tirer un mécanisme', en: 'Try a new mechanism' };

export const NEXT = {
  begin: {
    why: {
      fr: 'Tout commence par un mécanisme qui coince. Lisez une leçon, répondez à une question, et cette page se remplira toute seule, sans compte à créer.',
      en: 'It all starts with a mechanism that jams. Read a lesson, answer a question, and this page fills itself in, with no account to create.',
    },
    action: { fr: 'Commencer le cours', en: 'Start the course' },
  },
  read: { why: { fr: '{description}', en: '{description}' }, action: { fr: 'Lire la leçon', en: 'Read the lesson' } },
  finish: {
    why: {
      fr: "Vous avez commencé cet exercice. Il sera acquis quand tout y sera juste sans l'aide d'un corrigé.",
      en: 'You have started this exercise. It will be done once every answer is right without the help of a solution.',
    },
    action: { fr: "Reprendre l'exercice", en: 'Go back to the exercise' },
  },
  solve: {
    why: { fr: 'Un exercice pour appliquer la leçon « {lesson} ».', en: 'An exercise to put “{lesson}” to work.' },
    action: { fr: "Faire l'exercice", en: 'Do the exercise' },
  },
  retrace: {
    why: {
      fr: "Vos derniers tracés ont souvent demandé plusieurs essais, et tout le reste en dépend. Tracez quelques chaînes avant d'aller plus loin.",
      en: 'Your last few traces often took more than one go, and everything else rests on them. Trace a few chains before moving on.',
    },
    action: OPEN_PRACTICE,
  },
  practise: {
    why: {
      fr: 'Tous les exercices du cours sont acquis. Pour garder la main, essayez une chaîne de dix maillons.',
      en: 'Every exercise of the course is done. To keep your hand in, try a chain of ten links.',
    },
    action: OPEN_PRACTICE,
  },
} satisfies Record<string, Record<'why' | 'action', Message>>;

export const SKILL_NAMES = {
  trace: { fr: 'Tracer une chaîne', en: 'Tracing a chain' },
  equations: { fr: 'Écrire les équations', en: 'Writing the equations' },
  values: { fr: 'Calculer un résultat', en: 'Working out a result' },
  unknown: { fr: 'Trouver une cote', en: 'Finding a size' },
  allocation: { fr: 'Répartir un IT', en: 'Sharing a tolerance' },
  'worst-case': { fr: 'Arithmétique', en: 'Worst case' },
  quadratic: { fr: 'Quadratique', en: 'Quadratic' },
  probabilistic: { fr: 'Probabiliste', en: 'Probabilistic' },
  'semi-quadratic': { fr: 'Semi-quadratique', en: 'Semi-quadratic' },
  inertial: { fr: 'Inertielle', en: 'Inertial' },
  domains: { fr: 'Domaines écarts', en: 'Deviation domains' },
} satisfies Record<string, Message>;

export const LEVELS = {
  untried: { fr: 'À découvrir', en: 'Not tried' },
  underway: { fr: 'En cours', en: 'Under way' },
  weak: { fr: 'À revoir', en: 'To revise' },
  mastered: { fr: 'Maîtrisée', en: 'Mastered' },
} satisfies Record<string, Message>;

const habit = (name: [fr: string, en: string], fr: string, en: string): Record<'name' | 'remedy', Message> => ({
  name: { fr: name[0], en: name[1] },
  remedy: { fr, en },
});

export const HABITS = {
  missingLink: habit(
    ['Oublier un maillon', 'Leaving a link out'],
    "Partez d'une surface terminale et passez de contact en contact, sans sauter de pièce, jusqu'à l'autre.",
    'Start from one terminal surface and go from contact to contact, skipping no part, until you reach the other.',
  ),
  extraLink: habit(
    ['Mettre un maillon de trop', 'Adding one link too many'],
    "Une seule cote par pièce, et seulement si elle change la condition quand on l'allonge.",
    'One size to a part, and only if making it longer would change the gap.',
  ),
  wrongFace: habit(
    ['Se tromper de face', 'Picking the wrong face'],
    "Un maillon relie deux faces d'une même pièce, et chacune est un appui ou une surface terminale.",
    'A link joins two faces of the same part, and each is either a contact or a terminal surface.',
  ),
  deformable: habit(
    ['Traverser un joint ou un ressort', 'Going through a seal or a spring'],
    'Une pièce déformable prend la place qui lui reste : cherchez le chemin des pièces rigides.',
    'A part that gives takes whatever room is left: look for the path through the rigid ones.',
  ),
  sign: habit(
    ['Se tromper de signe', 'Getting a sign wrong'],
    "Allongez la cote par la pensée : si la condition grandit, c'est plus ; si elle diminue, c'est moins.",
    'Imagine the size growing: if the gap opens, it is a plus; if it closes, a minus.',
  ),
  coefficient: habit(
    ['Mal compter un maillon', 'Miscounting a link'],
    'Un diamètre qui agit par son rayon compte pour moitié ; une pièce montée deux fois compte double.',
    'A diameter that acts through its radius counts for half; a part that is fitted twice counts double.',
  ),
  limits: habit(
    ['Confondre maxi et mini', 'Mixing up maximum and minimum'],
    "Pour le maxi de la condition : les maillons positifs au maxi, les négatifs au mini. L'inverse pour son mini.",
    'For the largest gap, take positive links at their maximum and negative ones at their minimum. Reverse it for the smallest.',
  ),
  bound: habit(
    ['Comparer à la mauvaise limite', 'Checking against the wrong limit'],
    'Le mini calculé doit atteindre le mini exigé, et le maxi calculé ne pas dépasser le maxi exigé.',
    'The calculated minimum must reach the required minimum, and the calculated maximum must not pass the required maximum.',
  ),
  subtracted: habit(
    ['Soustraire des IT', 'Subtracting tolerances'],
    "Les IT s'ajoutent toujours, même quand les cotes se retranchent.",
    'Tolerances always add, even when the sizes subtract.',
  ),
  half: habit(
    ["Confondre l'IT avec un écart ou une cote", 'Taking a deviation or a size for the tolerance'],
    "L'IT est toute la largeur, du mini au maxi : ±0,1 fait un IT de 0,2.",
    'The tolerance is the whole width from minimum to maximum: ±0.1 makes 0.2.',
  ),
  nominal: habit(
    ['Mal centrer un intervalle', 'Centring a range in the wrong place'],
    'Raisonnez sur les cotes moyennes : celle de 20 +0,2/0 vaut 20,1, et non 20.',
    'Work with mid sizes: that of 20 +0.2/0 is 20.1, not 20.',
  ),
  overspent: habit(
    ['Donner plus de tolérance que permis', 'Giving more tolerance than there is'],
    "Comptez d'abord ce que prennent les cotes imposées, puis recalculez la condition avec votre réponse.",
    'First count what the fixed sizes take, then work the gap out again with your answer.',
  ),
  tight: habit(
    ['Serrer plus que nécessaire', 'Tightening more than is needed'],
    "Toute tolérance inutilisée se paie à l'atelier : employez l'IT entier, sans descendre sous ce que tient le procédé.",
    'Unused tolerance is paid for in the shop: spend all of it, and stay above what each process can hold.',
  ),
  feasibility: habit(
    ['Mal juger si une solution existe', 'Misjudging whether it can be done'],
    "Avant de calculer des limites, regardez ce que les autres maillons laissent de l'IT de la condition.",
    'Before working out any limits, see how much of the tolerance the other links leave.',
  ),
  method: habit(
    ['Appliquer une autre méthode', 'Using another method'],
    "Relisez ce que l'énoncé promet sur les lots : c'est cela qui fixe la formule.",
    'Reread what the question says about the batches: that is what settles the formula.',
  ),
  squares: habit(
    ['Oublier les carrés ou la racine', 'Forgetting the squares or the root'],
    'Ce sont les variances qui s’ajoutent : élevez au carré, additionnez, puis prenez la racine.',
    'It is variances that add: square, add, then take the root.',
  ),
  factor: habit(
    ['Se tromper de facteur', 'Using the wrong factor'],
    "Calculez d'abord l'écart type ou l'inertie de chaque maillon, et ne revenez à l'IT qu'à la fin.",
    'Work out the standard deviation or the inertia of each link first, and only return to a tolerance at the end.',
  ),
  shift: habit(
    ['Oublier le décalage des moyennes', 'Forgetting that means drift'],
    'Un IT semi-quadratique a deux parts : le déplacement de la moyenne et la dispersion autour d’elle.',
    'A semi-quadratic tolerance has two parts: the drift of the mean, and the scatter about it.',
  ),
  dependence: habit(
    ['Croire indépendantes des cotes liées', 'Treating related sizes as independent'],
    "Des cotes d'une même pièce ou d'un même lot varient ensemble : regroupez-les avant d'élever au carré.",
    'Sizes from one part or one batch vary together: combine them before you square.',
  ),
  batch: habit(
    ["Ne voir qu'une moitié d'un lot", 'Seeing only half of a batch'],
    "Un lot a une moyenne et une dispersion ; dans un mélange, l'écart entre les moyennes disperse aussi.",
    'A batch has both a mean and a scatter; in a mix, the distance between the means is scatter too.',
  ),
  tilt: habit(
    ['Mal composer les inclinaisons', 'Combining tilts wrongly'],
    'Ajoutez les rotations avec leur signe, axe par axe, puis cherchez le coin le plus haut et le plus bas.',
    'Add the rotations with their signs, axis by axis, then find the highest corner and the lowest.',
  ),
  units: habit(
    ["Négliger l'unité ou la précision", 'Slipping on units or rounding'],
    "Gardez une seule unité d'un bout à l'autre, et n'arrondissez que le résultat.",
    'Keep to one unit throughout, and round only the result.',
  ),
};

export const TRANSFER = {
  title: { fr: 'Emporter votre progression', en: 'Take your progress with you' },
  intro: {
    fr: "Elle n'est gardée que dans ce navigateur. Exportez-la pour la mettre à l'abri ou changer d'appareil ; un import s'ajoute à ce qui est déjà là.",
    en: 'It is kept in this browser only. Export it for safe keeping or to change device; an import adds to what is already here.',
  },
  export: { fr: 'Exporter', en: 'Export' },
  import: { fr: 'Importer un fichier', en: 'Import a file' },
  exported: { fr: 'Progression exportée dans {name}.', en: 'Progress exported as {name}.' },
  trimmed: {
    fr: 'Progression exportée dans {name}. Pour tenir en 1 Mo, le fichier garde vos notes, mais pas vos plus anciennes réponses.',
    en: 'Progress exported as {name}. To stay within 1 MB, the file has your marks but not your oldest answers.',
  },
  imported: {
    fr: 'Fichier ajouté à votre progression (leçons : {lessons}, exercices : {exercises}).',
    en: 'File added to your progress (lessons: {lessons}, exercises: {exercises}).',
  },
  partly: {
    fr: "Import incomplet (non enregistrés : {lost} sur {count}) : le stockage est bloqué ou plein, ou contient un travail d'une version plus récente. Gardez le fichier.",
    en: 'The import is incomplete ({lost} of {count} not saved): storage is blocked or full, or holds work from a newer release. Keep the file.',
  },
  tooLarge: {
    fr: "{name} dépasse 1 Mo : ce n'est pas un fichier de progression. Rien n'a changé.",
    en: '{name} is over 1 MB, so it is not a progress file. Nothing has changed.',
  },
  foreign: {
    fr: "{name} n'est pas un fichier de progression de Maillon. Choisissez celui que produit « Exporter ». Rien n'a changé.",
    en: '{name} is not a Maillon progress file. Choose the one that “Export” makes. Nothing has changed.',
  },
  damaged: {
    fr: "{name} est abîmé ou incomplet. Exportez-le de nouveau. Rien n'a changé.",
    en: '{name} is damaged or incomplete. Export it again. Nothing has changed.',
  },
  newer: {
    fr: "{name} vient d'une version plus récente de Maillon, que ce site ne sait pas lire. Rien n'a changé.",
    en: '{name} comes from a newer release of Maillon, which this site cannot read. Nothing has changed.',
  },
  unreadable: {
    fr: "Le navigateur n'a pas pu ouvrir {name}. Rien n'a changé.",
    en: 'The browser could not open {name}. Nothing has changed.',
  },
} satisfies Record<string, Message>;
