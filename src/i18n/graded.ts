import type { Message } from './language.ts';

/** What the player says in graded work. */
export const GRADED = {
  submit: { fr: 'Valider', en: 'Submit' },
  sending: { fr: 'Envoi…', en: 'Sending…' },
  recorded: { fr: 'Réponse enregistrée.', en: 'Answer recorded.' },
  recordedLater: { fr: 'La correction viendra plus tard.', en: 'It will be marked later.' },
  isRecorded: { fr: 'réponse enregistrée', en: 'answer recorded' },
  attemptsLeft: {
    fr: 'Essais restants : {count}. La dernière réponse validée compte.',
    en: 'Attempts left: {count}. The last answer that you submit counts.',
  },
  noAttemptLeft: {
    fr: 'Vous avez utilisé tous vos essais à cette question.',
    en: 'You have used all your attempts at this question.',
  },
  notSubmitted: {
    fr: "Brouillon : il ne compte pas tant que vous ne l'avez pas validé.",
    en: 'A draft: it does not count until you submit it.',
  },
  teachersMark: { fr: "Note de l'enseignant", en: "Your teacher's mark" },
  answered: { fr: 'Réponses', en: 'Answered' },
} satisfies Record<string, Message>;
