/** The tables as the newest migration leaves them. Times are milliseconds since 1970, and JSON is kept as text. */
import type { Generated, Kysely } from 'kysely';

export interface ClassRow {
  id: string;
  teacherId: string;
  name: string;
  timeZone: string;
  /** Null while nobody may join by themselves. */
  joinCode: string | null;
  createdAt: number;
}

export interface StudentRow {
  id: string;
  classId: string;
  firstName: string;
  lastName: string;
  email: string;
  idNumber: string;
  code: string;
  /** 1 for the student account with which a teacher previews work. That account appears in no list. */
  isPreview: number;
}

export interface AssignmentRow {
  id: string;
  classId: string;
  title: string;
  opensAt: number;
  dueAt: number | null;
  /** The attempts allowed at each question; null means no limit. */
  attempts: number | null;
  feedback: 'explained' | 'verdict' | 'after-due' | 'on-release';
  solutions: 'after-due' | 'on-release' | 'never';
  scale: number;
  releasedAt: number | null;
  /** The last time that the assignment's rules were changed while students could read the key. */
  keyShownAt: number | null;
}

/** An exercise in an assignment, in the version that the assignment keeps. */
export interface ItemRow {
  id: string;
  assignmentId: string;
  position: number;
  points: number;
  /** `bank:ID` or `own:ID`. */
  origin: string;
  title: string;
  source: string;
  file: string;
  version: number;
  /** The secret from which each student's seed is derived. */
  salt: string;
}

/** Where a student stands on an item. The score and the marks follow from the answers, and a regrade rewrites them. */
export interface WorkRow {
  itemId: string;
  studentId: string;
  /** An exact fraction from 0 to 1; null until something is answered. */
  score: string | null;
  marks: string;
  /** The points that the teacher gave instead. */
  override: number | null;
  comment: string;
  /** 0 for the student's first numbers; the teacher may draw others. */
  variant: number;
  /** When the teacher drew the present variant. */
  drawnAt: number | null;
}

export interface AnswerRow {
  itemId: string;
  studentId: string;
  /** The answer's rank among the student's answers to the item, from 1. */
  rank: number;
  question: string;
  text: string;
  requestId: string;
  /** When the answer reached the server. */
  at: number;
  /** When the student pressed the button, according to the browser; null in rows of the first release. */
  submittedAt: number | null;
}

/** An answer that did not count when it arrived. Once accepted it is in `answer` too. */
export interface LateAnswerRow extends Omit<AnswerRow, 'rank'> {
  id: string;
  variant: number;
  submittedAt: number;
  /** 1 if the student could read the key when it arrived. */
  keyWasShown: number;
  decision: 'accepted' | 'declined' | null;
}

interface Stamped {
  id: string;
  createdAt: string;
  updatedAt: string;
}

export interface Tables {
  setting: { name: string; value: string };
  // The tables teacher, teacher_account, teacher_session and teacher_verification have the columns that better-auth
  // expects.
  teacher: Stamped & { name: string; email: string; emailVerified: boolean };
  teacher_account: Stamped & { userId: string; accountId: string; providerId: string; password: string };
  teacher_session: Stamped & { userId: string };
  /** With a teacher it resets that teacher's password; without one it creates a teacher. */
  invitation: { tokenHash: string; teacherId: string | null; invitedBy: string | null; expiresAt: number };
  throttle: { key: string; count: number; expiresAt: number };
  class: ClassRow;
  student: StudentRow;
  student_session: { tokenHash: string; studentId: string; expiresAt: number; seenAt: number | null };
  exercise: { id: string; teacherId: string; name: string; source: string; file: string; updatedAt: number };
  assignment: AssignmentRow;
  item: ItemRow;
  /** `asked` is the `Grant` that the minutes were worked out from. */
  extra_time: { assignmentId: string; studentId: string; minutes: number; asked: string | null };
  work: Omit<WorkRow, 'variant'> & { variant: Generated<number> };
  answer: AnswerRow;
  late_answer: LateAnswerRow;
  earlier_variant: { itemId: string; studentId: string; variant: number; setAsideAt: number; contents: string };
  draft: { itemId: string; studentId: string; question: string; text: string };
  audit: {
    id: string;
    at: number;
    teacherId: string | null;
    classId: string | null;
    studentId: string | null;
    action: string;
    detail: string;
  };
}

/** The database, or a transaction on it. */
export type Db = Kysely<Tables>;
