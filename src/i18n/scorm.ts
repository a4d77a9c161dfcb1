import type { Message } from './language.ts';

/** The words of a SCORM package. */
export const SCORM = {
  title: { fr: 'Chaînes de cotes : {count} exercices', en: 'Dimension chains: {count} exercises' },
  exercises: { fr: 'Exercices', en: 'Exercises' },
  score: { fr: 'Note enregistrée', en: 'Recorded score' },
  rules: {
    fr: 'Essais et indices sont libres, et votre meilleure note est retenue. Les corrigés s’ouvrent une fois l’exercice rendu.',
    en: 'Attempts and hints are free, and your best score is kept. The worked solutions open once you hand the exercise in.',
  },
  previewRules: {
    fr: 'Essais et indices sont libres. Les corrigés s’ouvrent une fois l’exercice rendu.',
    en: 'Attempts and hints are free. The worked solutions open once you hand the exercise in.',
  },
  notHandedIn: {
    fr: 'Cet exercice n’a pas été rendu : ses corrigés restent fermés.',
    en: 'This exercise was not handed in, so its worked solutions stay closed.',
  },
  handIn: { fr: 'Rendre cet exercice', en: 'Hand in this exercise' },
  sure: {
    fr: 'Vous ne pourrez plus changer vos réponses à cet exercice. Seules celles que vous avez vérifiées comptent.',
    en: 'You will no longer be able to change your answers to this exercise. Only those that you have checked count.',
  },
  confirm: { fr: 'Rendre et voir les corrigés', en: 'Hand in and see the solutions' },
  cancel: { fr: 'Continuer à chercher', en: 'Keep working' },
  handedIn: {
    fr: 'Exercice rendu : le corrigé de chaque question est ouvert.',
    en: 'Handed in: the worked solution of each question is open.',
  },
  retry: { fr: 'Réessayer', en: 'Try again' },
  tooMany: {
    fr: 'Les bonnes réponses à ces {count} exercices ne tiennent pas dans les {limit} caractères que SCORM 1.2 garde par étudiant. Répartissez-les en plusieurs modules.',
    en: 'The right answers to these {count} exercises do not fit in the {limit} characters that SCORM 1.2 keeps for a learner. Split them between several packages.',
  },
} satisfies Record<string, Message>;

/** What a learner is told when work is not being kept. */
export const SCORM_NOTICES = {
  'no-lms': {
    fr: 'Aucune plateforme de cours ne répond. Vous pouvez vous entraîner, mais ni vos réponses ni votre note ne seront enregistrées.',
    en: 'No learning platform was found. You can practise, but neither your answers nor your score will be recorded.',
  },
  browse: {
    fr: 'Aperçu : vous pouvez tout essayer, mais ni vos réponses ni votre note ne sont enregistrées.',
    en: 'Preview: you can try everything, but neither your answers nor your score are recorded.',
  },
  review: {
    fr: 'Relecture : vous pouvez consulter vos réponses, mais plus les modifier.',
    en: 'Review: you can read your answers, but no longer change them.',
  },
  unsaved: {
    fr: 'Votre dernier travail n’est pas enregistré. Gardez cette page ouverte : l’envoi reprendra dès que possible.',
    en: 'The platform did not record your latest work. Keep this page open: it will be sent again as soon as possible.',
  },
  full: {
    fr: 'La plateforme manque de place pour vos réponses les plus longues : elles comptent dans la note, mais seront à ressaisir si vous quittez cette page.',
    en: 'The platform has no room for your longest answers: they count in your score, but you will have to type them again if you leave this page.',
  },
  newer: {
    fr: 'Votre travail a été enregistré par une version plus récente de ce module. Il reste intact, mais ce que vous faites ici ne sera pas enregistré.',
    en: 'Your work was saved by a newer release of this package. It is left untouched, but what you do here will not be recorded.',
  },
  damaged: {
    fr: 'Les réponses gardées par la plateforme sont illisibles. Votre note reste acquise, mais les questions repartent de zéro.',
    en: 'The answers kept by the platform could not be read. Your score stands, but the questions start afresh.',
  },
} satisfies Record<string, Message>;
