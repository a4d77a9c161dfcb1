import type { Message } from './language.ts';

/** Late answers, on the teacher's pages. */
export const LATE_ANSWERS = {
  title: { fr: 'Réponses arrivées en retard', en: 'Answers that arrived late' },
  waitingCount: {
    fr: '{count} {réponse arrivée|réponses arrivées} en retard {attend|attendent} votre décision.',
    en: '{count} {answer|answers} arrived late, and {waits|wait} for your decision.',
  },
  onlyThose: { fr: 'Ne montrer que ces étudiants', en: 'Show only these students' },
  badge: { fr: '{count} en retard', en: '{count} late' },
  acceptAll: { fr: 'Accepter celles validées à temps', en: 'Accept those submitted in time' },
  acceptAllText: {
    fr: "Chaque réponse validée avant l'échéance de l'étudiant comptera, dans la limite de ses essais. Les autres continuent d'attendre dans les copies. C'est définitif.",
    en: "Each answer that was submitted before the student's deadline will count, within their attempts. The others go on waiting in the scripts. This cannot be undone.",
  },
  acceptedCount: { fr: '{count} {réponse acceptée|réponses acceptées}.', en: '{count} {answer|answers} accepted.' },
  trust: {
    fr: "L'heure de réception est celle du serveur. L'heure de validation est déclarée par le navigateur de l'étudiant : rien ne la prouve. Accepter une réponse est définitif.",
    en: "The time of receipt is the server's. The time of submission is what the student's browser says: nothing proves it. Accepting an answer cannot be undone.",
  },
  keyWasShown: {
    fr: "À la réception, le corrigé ou les valeurs exactes étaient déjà consultables. Cela ne dit pas qu'ils ont été lus.",
    en: 'When it was received, the solution or the true values were already available. That does not say they were read.',
  },
  question: { fr: 'Question {number}', en: 'Question {number}' },
  inTime: { fr: 'avant la clôture', en: 'before it closed' },
  afterTime: { fr: 'après la clôture', en: 'after it closed' },
  ifAccepted: { fr: "Points calculés si vous l'acceptez : {points}", en: 'Computed points if you accept it: {points}' },
  overrideStands: {
    fr: 'Les points que vous avez donnés restent valables, quelle que soit votre décision.',
    en: 'The points that you gave stand, whatever you decide.',
  },
  accept: { fr: 'Accepter', en: 'Accept' },
  decline: { fr: 'Refuser', en: 'Decline' },
  remark: { fr: 'En retard ({status})', en: 'Late ({status})' },
  waiting: { fr: 'En attente', en: 'Waiting' },
  accepted: { fr: 'Acceptée', en: 'Accepted' },
  declined: { fr: 'Refusée', en: 'Declined' },
  replaced: { fr: 'Remplacée depuis', en: 'Since replaced' },
} satisfies Record<string, Message>;

/** Extra time, and the new variant that may come with it. */
export const EXTRA_TIME = {
  column: { fr: 'Temps en plus', en: 'Extra time' },
  title: { fr: 'Temps supplémentaire pour {name}', en: 'Extra time for {name}' },
  text: {
    fr: "Échéance de la classe : {time}. Ce qui s'affiche « après l'échéance » attend, pour tout le monde, la fin du temps supplémentaire.",
    en: "The class's deadline is {time}. Whatever shows “after the deadline” waits for extra time to end, for everybody.",
  },
  present: { fr: 'Échéance actuelle de cet étudiant : {time}.', en: "This student's deadline is now {time}." },
  how: { fr: 'Donner', en: 'Give' },
  byLength: { fr: 'Une durée', en: 'A length of time' },
  byDate: { fr: 'Une date et une heure', en: 'A date and time' },
  days: { fr: 'Jours', en: 'Days' },
  hours: { fr: 'Heures', en: 'Hours' },
  minutes: { fr: 'Minutes', en: 'Minutes' },
  lengthHint: {
    fr: "À compter de l'échéance de la classe. Un jour mène à la même heure le lendemain, même au changement d'heure.",
    en: "Counted from the class's deadline. A day ends at the same time the next day, even when the clocks change.",
  },
  until: { fr: "Jusqu'au", en: 'Until' },
  untilHint: { fr: 'Fuseau {timeZone}.', en: '{timeZone} time.' },
  daysShort: { fr: '{count} j', en: '{count} d' },
  hoursShort: { fr: '{count} h', en: '{count} h' },
  minutesShort: { fr: '{count} min', en: '{count} min' },
  isReleased: {
    fr: "Les notes sont publiées : le devoir reste clos tant que vous n'annulez pas la publication.",
    en: 'The marks have been released: the assignment stays closed until you withdraw the release.',
  },
  couldReadKey: {
    fr: 'Cet étudiant a pu lire le corrigé ou les valeurs exactes. Avec du temps en plus, il retrouve le même énoncé.',
    en: 'This student could read the solution or the true values. Extra time reopens the paper on the same numbers.',
  },
  newVariant: { fr: 'Lui donner une nouvelle variante', en: 'Give them a new variant' },
  newVariantHint: {
    fr: "L'étudiant repart de zéro, sur d'autres valeurs ; chaînes et équations restent les mêmes. Son travail précédent reste dans sa copie, où vous pouvez le rétablir.",
    en: 'The student starts again, on other numbers; chains and equations stay the same. The earlier work stays in the script, where you can bring it back.',
  },
  redrawn: { fr: '{name} a de nouvelles valeurs.', en: '{name} has new numbers.' },
  unchanged: {
    fr: "Faute d'autres valeurs, {cet exercice garde son énoncé et ses|ces exercices gardent leur énoncé et leurs} réponses : {list}.",
    en: 'For want of other numbers, {this exercise keeps its|these exercises keep their} paper and answers: {list}.',
  },
  staysClosed: {
    fr: 'Ce délai est déjà écoulé ({time}) : le devoir reste clos pour {name}.',
    en: 'That time has already run out ({time}): the assignment stays closed for {name}.',
  },
  reopening: {
    fr: "Des étudiants ont pu lire le corrigé ou les valeurs exactes. Repousser l'échéance leur rouvre le même énoncé ; pour d'autres valeurs, créez un nouveau devoir, ou donnez du temps en plus avec une nouvelle variante.",
    en: 'Students could read the solutions or the true values. A later deadline reopens their papers on the same numbers; for other numbers, set a new assignment, or give extra time with a new variant.',
  },
} satisfies Record<string, Message>;

/** The work on a variant that was set aside. */
export const EARLIER = {
  title: { fr: 'Variante mise de côté', en: 'A variant that was set aside' },
  since: { fr: 'Ne compte plus depuis : {time}', en: 'Has not counted since {time}' },
  restore: { fr: 'Rétablir cette variante', en: 'Bring this variant back' },
  restoreText: {
    fr: "Elle compte de nouveau, avec ses réponses et ses points. La variante actuelle est mise de côté à son tour : rien n'est effacé.",
    en: 'It counts again, with its answers and its points. The present variant is set aside in turn: nothing is erased.',
  },
  stillOpen: {
    fr: "Le devoir est encore ouvert pour cet étudiant : il pourra répondre de nouveau sur ces valeurs, dont il a pu lire le corrigé. Pour l'éviter, retirez d'abord son temps supplémentaire.",
    en: 'The assignment is still open for this student, who could answer again on these numbers, and may have read their solution. To prevent that, take their extra time away first.',
  },
} satisfies Record<string, Message>;
