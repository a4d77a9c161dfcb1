import type { Status } from '../core/grading/mark.ts';
import type { Message } from './language.ts';

export const STATUSES: Record<Status, Message> = {
  correct: { fr: 'Juste', en: 'Correct' },
  partial: { fr: 'En partie juste', en: 'Partly right' },
  wrong: { fr: 'Faux', en: 'Wrong' },
  unreadable: { fr: 'Réponse illisible', en: 'Could not be read' },
  blank: { fr: 'Sans réponse', en: 'No answer' },
};
