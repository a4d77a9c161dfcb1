import type { Message } from './language.ts';

/** What a teacher reads while the server works on a long task. */
export const TASK_PROGRESS = {
  waiting: { fr: "En attente de la fin d'une autre tâche…", en: 'Waiting for another task to finish…' },
  check: { fr: "Vérification de l'exercice…", en: 'Checking the exercise…' },
  roster: { fr: 'Lecture de la liste…', en: 'Reading the list…' },
  regrade: { fr: 'Nouvelle correction des copies…', en: 'Marking the scripts again…' },
  export: { fr: 'Préparation du fichier…', en: 'Preparing the file…' },
  variants: { fr: 'variante {done} sur {total}', en: 'variant {done} of {total}' },
  scripts: { fr: 'copie {done} sur {total}', en: 'script {done} of {total}' },
} satisfies Record<string, Message>;
