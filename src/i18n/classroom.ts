import type { Message } from './language.ts';

/** The headings of lists and exports. Those of a person are spelt as Moodle spells them. */
export const COLUMNS = {
  lastName: { fr: 'Nom', en: 'Last name' },
  firstName: { fr: 'Prénom', en: 'First name' },
  email: { fr: 'Adresse de courriel', en: 'Email address' },
  idNumber: { fr: "Numéro d'identification", en: 'ID number' },
  exercise: { fr: 'Exercice', en: 'Exercise' },
  question: { fr: 'Question', en: 'Question' },
  answer: { fr: 'Réponse', en: 'Answer' },
  time: { fr: 'Reçue le', en: 'Received' },
  submitted: { fr: 'Validée le, selon le navigateur', en: 'Submitted, by the browser' },
  remark: { fr: 'Remarque', en: 'Remark' },
  marks: { fr: 'Notes', en: 'Marks' },
  answers: { fr: 'Réponses', en: 'Answers' },
} satisfies Record<string, Message>;

/** The words that the teacher's and the student's pages share. */
export const CLASSROOM = {
  teach: { fr: 'Espace enseignant', en: 'Teach' },
  class: { fr: 'Ma classe', en: 'My class' },
  teachIntro: {
    fr: 'Donnez des devoirs corrigés automatiquement, avec des valeurs différentes pour chaque étudiant.',
    en: 'Set work that marks itself, with different numbers for every student.',
  },
  classIntro: {
    fr: 'Les devoirs que votre enseignant vous a donnés, et vos notes.',
    en: 'The work that your teacher has set, and your marks.',
  },
  needsScript: { fr: 'Cette page demande JavaScript.', en: 'This page needs JavaScript.' },
  loading: { fr: 'Chargement…', en: 'Loading…' },
  offline: {
    fr: 'Le serveur ne répond pas. Vérifiez votre connexion, puis réessayez.',
    en: 'The server is not answering. Check your connection, then try again.',
  },
  retry: { fr: 'Réessayer', en: 'Try again' },
  signIn: { fr: 'Se connecter', en: 'Sign in' },
  signOut: { fr: 'Se déconnecter', en: 'Sign out' },
  cancel: { fr: 'Annuler', en: 'Cancel' },
  close: { fr: 'Fermer', en: 'Close' },
  optional: { fr: '{label} (facultatif)', en: '{label} (optional)' },
  trail: { fr: 'Vous êtes ici', en: 'You are here' },
  upcoming: { fr: 'À venir', en: 'Not open yet' },
  open: { fr: 'Ouvert', en: 'Open' },
  closed: { fr: 'Clos', en: 'Closed' },
  opensOn: { fr: 'Ouverture : {time}', en: 'Opens {time}' },
  dueOn: { fr: 'Échéance : {time}', en: 'Due {time}' },
  noDeadline: { fr: 'Sans échéance', en: 'No deadline' },
  attempts: { fr: '{count} {essai|essais} par question', en: '{count} {attempt|attempts} at each question' },
  weight: {
    fr: 'Ses {own} points comptent pour {points} dans le devoir',
    en: 'Its {own} marks count for {points} in the assignment',
  },
  anyAttempts: { fr: 'Essais illimités', en: 'Unlimited attempts' },
} satisfies Record<string, Message>;

/** The words of the student's pages. */
export const STUDENT = {
  codeTitle: { fr: 'Entrez votre code', en: 'Enter your code' },
  code: { fr: 'Code personnel ou code de classe', en: 'Personal code or class code' },
  codeHint: {
    fr: "Votre enseignant vous l'a remis, ou l'a écrit au tableau.",
    en: 'Your teacher has handed it to you, or written it on the board.',
  },
  lapsed: {
    fr: 'Votre session est terminée. Votre travail est conservé : entrez votre code pour le reprendre.',
    en: 'Your session has ended. Your work has been kept: enter your code to carry on.',
  },
  proceed: { fr: 'Continuer', en: 'Continue' },
  noAccount: {
    fr: "Les leçons et l'entraînement sont libres : ils ne demandent aucun code.",
    en: 'Lessons and practice are open to all: they need no code.',
  },
  joinTitle: { fr: 'Rejoindre « {name} »', en: 'Join “{name}”' },
  join: { fr: 'Rejoindre la classe', en: 'Join the class' },
  yourCode: { fr: 'Votre code personnel', en: 'Your personal code' },
  keepCode: {
    fr: "Notez-le : c'est avec lui que vous reviendrez. Ne le donnez à personne.",
    en: 'Write it down: it is how you get back in. Give it to nobody.',
  },
  noted: { fr: "C'est noté", en: 'I have written it down' },
  assignments: { fr: 'Mes devoirs', en: 'My assignments' },
  open: { fr: 'À faire', en: 'To do' },
  upcoming: { fr: 'À venir', en: 'Coming up' },
  closed: { fr: 'Terminés', en: 'Finished' },
  nothing: { fr: 'Aucun devoir pour le moment.', en: 'No assignments yet.' },
  progress: { fr: 'Réponses : {answered} sur {count}', en: '{answered} of {count} answered' },
  markSoFar: { fr: 'Note provisoire', en: 'Mark so far' },
  mark: { fr: 'Note', en: 'Mark' },
  closesSoon: {
    fr: 'Le devoir ferme dans moins de cinq minutes. Seules les réponses validées comptent.',
    en: 'The assignment closes in less than five minutes. Only submitted answers count.',
  },
  markLater: { fr: 'Note à venir', en: 'Mark to come' },
  comment: { fr: "Commentaire de l'enseignant", en: "Your teacher's comment" },
  preview: {
    fr: "Aperçu : vous voyez ce que voient vos étudiants. Vos réponses n'entrent pas dans les notes.",
    en: 'Preview: this is what your students see. Your answers stay out of the gradebook.',
  },
  leavePreview: { fr: "Quitter l'aperçu", en: 'Leave the preview' },
  isClosed: {
    fr: 'Ce devoir est clos. Vous pouvez relire vos réponses.',
    en: 'This assignment has closed. You can look over your answers.',
  },
  saved: { fr: 'Travail enregistré', en: 'Work saved' },
  saving: { fr: 'Enregistrement…', en: 'Saving…' },
  keptHere: {
    fr: 'Pas de connexion. Ce que vous tapez est gardé dans ce navigateur, et partira au retour du réseau.',
    en: 'No connection. What you type is kept in this browser, and will be sent once you are online.',
  },
  retrying: {
    fr: "Votre réponse n'est pas encore arrivée. Elle est renvoyée automatiquement, sans coûter d'essai de plus : gardez cette page ouverte.",
    en: 'Your answer has not arrived yet. It is being sent again, without using an attempt: keep this page open.',
  },
  unsubmitted: {
    fr: 'Brouillon non validé : {question|questions} {list}.',
    en: 'Not submitted yet: {question|questions} {list}.',
  },
  allAnswered: {
    fr: 'Vous avez répondu à toutes les questions de cet exercice.',
    en: 'You have answered every question of this exercise.',
  },
  backToList: { fr: 'Retour aux devoirs', en: 'Back to my assignments' },
} satisfies Record<string, Message>;
