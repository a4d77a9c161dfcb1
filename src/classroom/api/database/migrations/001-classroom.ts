/** The first schema. Databases in use have run it: never edit it, add a migration instead. */
import { sql } from 'kysely';
import type { Kysely } from 'kysely';

const belongsTo = (table: string): string => `text references "${table}" ("id") on delete cascade`;
const STAMPED = '"id" text primary key, "createdAt" timestamptz not null, "updatedAt" timestamptz not null';
const OF_WORK = `"itemId" ${belongsTo('item')} not null, "studentId" ${belongsTo('student')} not null`;

const TABLES = {
  setting: '"name" text primary key, "value" text not null',
  teacher: `${STAMPED}, "name" text not null, "email" text not null unique, "emailVerified" boolean not null, "image" text`,
  teacher_session: `${STAMPED}, "userId" ${belongsTo('teacher')} not null, "token" text not null unique,
    "expiresAt" timestamptz not null, "ipAddress" text, "userAgent" text`,
  teacher_account: `${STAMPED}, "userId" ${belongsTo('teacher')} not null, "accountId" text not null,
    "providerId" text not null, "password" text, "accessToken" text, "refreshToken" text, "idToken" text,
    "accessTokenExpiresAt" timestamptz, "refreshTokenExpiresAt" timestamptz, "scope" text`,
  teacher_verification: `${STAMPED}, "identifier" text not null, "value" text not null, "expiresAt" timestamptz not null`,
  invitation: `"tokenHash" text primary key, "teacherId" ${belongsTo('teacher')}, "invitedBy" ${belongsTo('teacher')},
    "expiresAt" bigint not null`,
  throttle: '"key" text primary key, "count" integer not null, "expiresAt" bigint not null',
  class: `"id" text primary key, "teacherId" ${belongsTo('teacher')} not null, "name" text not null,
    "timeZone" text not null, "joinCode" text unique, "createdAt" bigint not null`,
  student: `"id" text primary key, "classId" ${belongsTo('class')} not null, "firstName" text not null,
    "lastName" text not null, "email" text not null, "idNumber" text not null, "code" text not null unique,
    "isPreview" integer not null`,
  student_session: `"tokenHash" text primary key, "studentId" ${belongsTo('student')} not null, "expiresAt" bigint not null`,
  exercise: `"id" text primary key, "teacherId" ${belongsTo('teacher')} not null, "name" text not null,
    "source" text not null, "file" text not null, "updatedAt" bigint not null, unique ("teacherId", "name")`,
  assignment: `"id" text primary key, "classId" ${belongsTo('class')} not null, "title" text not null,
    "opensAt" bigint not null, "dueAt" bigint, "attempts" integer, "feedback" text not null, "solutions" text not null,
    "scale" double precision not null, "releasedAt" bigint`,
  item: `"id" text primary key, "assignmentId" ${belongsTo('assignment')} not null, "position" integer not null,
    "points" double precision not null, "origin" text not null, "title" text not null, "version" integer not null,
    "salt" text not null, "file" text not null, "source" text not null`,
  extra_time: `"assignmentId" ${belongsTo('assignment')} not null, "studentId" ${belongsTo('student')} not null,
    "minutes" integer not null, primary key ("assignmentId", "studentId")`,
  work: `${OF_WORK}, "score" text, "override" double precision, "comment" text not null, "marks" text not null,
    primary key ("itemId", "studentId")`,
  answer: `${OF_WORK}, "rank" integer not null, "question" text not null, "text" text not null,
    "requestId" text not null, "at" bigint not null, primary key ("itemId", "studentId", "rank")`,
  draft: `${OF_WORK}, "question" text not null, "text" text not null, primary key ("itemId", "studentId", "question")`,
  audit: `"id" text primary key, "at" bigint not null, "teacherId" ${belongsTo('teacher')}, "classId" ${belongsTo('class')},
    "studentId" ${belongsTo('student')}, "action" text not null, "detail" text not null`,
};

const INDEXES = {
  userId: ['teacher_session', 'teacher_account'],
  teacherId: ['class'],
  classId: ['student', 'assignment', 'audit'],
  assignmentId: ['item'],
  studentId: ['student_session', 'extra_time', 'work', 'answer', 'draft', 'audit'],
  expiresAt: ['throttle', 'student_session'],
};

/** Creates every table, in SQL that SQLite and PostgreSQL both read. */
export async function up(db: Kysely<unknown>): Promise<void> {
  for (const [table, columns] of Object.entries(TABLES))
    await sql.raw(`create table "${table}" (${columns})`).execute(db);
  for (const [column, tables] of Object.entries(INDEXES))
    for (const table of tables) await db.schema.createIndex(`${table}_${column}`).on(table).column(column).execute();
}
