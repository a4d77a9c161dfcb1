import type { Message } from './language.ts';

/** What a student is told of work that does not count. */
export const LATE = {
  arrivedLate: { fr: 'Réponse arrivée en retard.', en: 'This answer arrived late.' },
  waiting: {
    fr: "Elle est conservée, et comptera si votre enseignant l'accepte.",
    en: 'It has been kept, and will count if your teacher accepts it.',
  },
  accepted: { fr: "Votre enseignant l'a acceptée.", en: 'Your teacher has accepted it.' },
  declined: { fr: "Votre enseignant ne l'a pas acceptée.", en: 'Your teacher has not accepted it.' },
  replaced: { fr: "Une réponse plus récente l'a remplacée.", en: 'A newer answer has replaced it.' },
  submitted: { fr: 'Validée : {time}', en: 'Submitted {time}' },
  received: { fr: 'Reçue : {time}', en: 'Received {time}' },
  countsMeanwhile: {
    fr: "D'ici là, c'est votre réponse précédente qui compte :",
    en: 'Until then, your previous answer counts:',
  },
  leftDraft: {
    fr: "Ce brouillon n'a pas été validé à temps : il ne compte pas.",
    en: 'This draft was not submitted in time, so it does not count.',
  },
  leftDrafts: {
    fr: '{Brouillon|Brouillons} à relire : {question|questions} {list}.',
    en: '{A draft was|Drafts were} left at {question|questions} {list}.',
  },
  waitingFor: {
    fr: "En attente de l'accord de votre enseignant : {question|questions} {list}.",
    en: 'Waiting for your teacher to accept: {question|questions} {list}.',
  },
  waitingCount: { fr: '{count} en attente', en: '{count} waiting' },
  newVariant: {
    fr: 'Votre enseignant vous a donné de nouvelles valeurs pour cet exercice, et conserve votre travail précédent.',
    en: 'Your teacher has given you new numbers for this exercise, and still has your earlier work.',
  },
} satisfies Record<string, Message>;
