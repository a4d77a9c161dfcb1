/** Idle sessions, late answers, new variants and extra time by date. It only adds: every earlier row stays as it is. */
import { sql } from 'kysely';
import type { Kysely } from 'kysely';

const OF_WORK = `"itemId" text not null references "item" ("id") on delete cascade,
  "studentId" text not null references "student" ("id") on delete cascade, "variant" integer not null`;

const STATEMENTS = [
  'alter table "student_session" add column "seenAt" bigint',
  'alter table "assignment" add column "keyShownAt" bigint',
  'alter table "extra_time" add column "asked" text',
  'alter table "work" add column "variant" integer not null default 0',
  'alter table "work" add column "drawnAt" bigint',
  'alter table "answer" add column "submittedAt" bigint',
  `create table "late_answer" ("id" text primary key, ${OF_WORK}, "question" text not null, "text" text not null,
    "requestId" text not null, "submittedAt" bigint not null, "at" bigint not null, "keyWasShown" integer not null,
    "decision" text)`,
  'create index "late_answer_itemId" on "late_answer" ("itemId", "studentId")',
  'create index "late_answer_studentId" on "late_answer" ("studentId")',
  `create table "earlier_variant" (${OF_WORK}, "setAsideAt" bigint not null, "contents" text not null,
    primary key ("itemId", "studentId", "variant"))`,
  'create index "earlier_variant_studentId" on "earlier_variant" ("studentId")',
];

/** Runs SQL that SQLite and PostgreSQL both read. */
export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
