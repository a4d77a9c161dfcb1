/** A whole exam. Requests leave on a fixed schedule and are timed from when they were due, so a slow server cannot slow the load. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Db, ItemRow } from '../../../src/classroom/api/database/tables.ts';
import { variantOf } from '../../../src/classroom/api/work/variant.ts';
import { knownMistakes } from '../../../src/core/questions/known-mistakes.ts';
import { kindOf } from '../../../src/core/questions/gradings.ts';
import type { Client } from '../../classroom/support/client.ts';
import { longExercise } from '../../classroom/support/long-exercise.ts';
import { Browser } from './browser.ts';
import { check, load, ms, note, quantile, spread } from './report.ts';
import { classOf } from './school.ts';
import type { BenchClass } from './school.ts';
import { processorSeconds, watchMemory } from './usage.ts';

export interface ExamSize {
  students: number;
  signInSeconds: number;
  /** Of the part before the rush, in which each student gives the same number of answers. */
  workSeconds: number;
  answersEach: number;
  rushSeconds: number;
  /** The number of links, and of questions, in the exercise that the teacher uploads. */
  upload: number;
}

const EXERCISES = 5;
const GRADEBOOK_EVERY_SECONDS = 5;
/** The last answer leaves this long before the deadline. */
const MARGIN_MILLISECONDS = 250;
const GOALS = { p95: 100, acknowledged: 15_000, megabytes: 500 };

interface Planned {
  itemId: string;
  question: string;
  text: string;
  requestId: string;
  isAcknowledged?: boolean;
  /** By the machine's clock, which is also the server's. */
  sentAt?: number;
}

interface Student {
  code: string;
  browser: Browser;
  answers: Planned[];
  /** The exercise on screen. */
  opened?: string;
}

/** A student works down the questions from an exercise of their own. One answer in three is a known mistake. */
function answersOf(id: string, rank: number, items: ItemRow[], count: number): Planned[] {
  const answers: Planned[] = [];
  for (let step = rank; answers.length < count; step++) {
    const item = items[step % items.length]!;
    const study = variantOf(item, id, 0);
    for (const question of study.questions.slice(0, count - answers.length)) {
      const mistake = (rank + answers.length) % 3 === 0 ? knownMistakes(question, study)[0]?.answer : undefined;
      const text = mistake ?? kindOf(question).key(question, study, 'fr');
      answers.push({ itemId: item.id, question: question.id, text, requestId: `${rank} ${answers.length}` });
    }
  }
  return answers;
}

/** Starts `count` pieces of work at even steps over some seconds, and tells each when it was due. */
async function evenly(count: number, seconds: number, work: (n: number, due: number) => Promise<void>): Promise<void> {
  const [start, pending] = [performance.now(), [] as Promise<void>[]];
  for (let n = 0; n < count; n++) {
    const due = start + (1000 * seconds * n) / count;
    const wait = due - performance.now();
    if (wait > 0) await sleep(wait);
    pending.push(work(n, due));
  }
  await Promise.all(pending);
}

/** The times of one part of the exam, by kind of request. */
class Timings {
  readonly times: Record<string, number[]> = {};
  failures = 0;

  async of<T>(kind: string, reply: Promise<T | undefined>, since = performance.now()): Promise<T | undefined> {
    const body = await reply;
    (this.times[kind] ??= []).push(performance.now() - since);
    if (body === undefined) this.failures++;
    return body;
  }

  report(title: string): void {
    console.log(`${title} (${load()})`);
    for (const [kind, times] of Object.entries(this.times))
      check(quantile(times, 0.95) < GOALS.p95, `${kind}: ${spread(times)}`);
    check(this.failures === 0, `${this.failures} requests failed`);
  }
}

/** Puts the exercise of an answer on screen, unless it is there. */
async function open(timings: Timings, student: Student, { itemId }: Planned): Promise<void> {
  if (student.opened === itemId) return;
  student.opened = itemId;
  await timings.of('opening an exercise', student.browser.send('GET', `/class/items/${itemId}`));
}

async function hand(timings: Timings, { browser }: Student, answer: Planned, due: number): Promise<void> {
  const { itemId, question, text, requestId } = answer;
  answer.sentAt = Date.now();
  const reply = browser.send('POST', `/class/items/${itemId}/answers`, { question, text, requestId, waited: 0 });
  const receipt = JSON.parse((await timings.of('answer', reply, due)) ?? 'null');
  answer.isAcknowledged = receipt?.questions[question].answer === text;
}

async function signIn(students: Student[], { signInSeconds }: ExamSize): Promise<void> {
  const timings = new Timings();
  await evenly(students.length, signInSeconds, async (n, due) => {
    const student = students[n]!;
    const { browser, code, answers } = student;
    await timings.of('sign-in', browser.send('POST', '/student/sign-in', { code }), due);
    for (const path of ['/session', '/class/assignments'])
      await timings.of('session and assignments', browser.send('GET', path));
    await open(timings, student, answers[0]!);
  });
  timings.report(`${students.length} students sign in within ${signInSeconds} s`);
}

async function work(students: Student[], teacher: Client, { path }: BenchClass, size: ExamSize): Promise<void> {
  const { workSeconds, answersEach, upload } = size;
  const asTeacher = (...request: Parameters<Client['ok']>) =>
    teacher.ok(...request).catch((error: Error) => note(error.message));
  const [timings, teachers, count] = [new Timings(), new Timings(), students.length * answersEach];
  const answerOf = (n: number) => students[n % students.length]!.answers[Math.floor(n / students.length)]!;
  await Promise.all([
    evenly(count, workSeconds, async (n, due) => {
      const { itemId, question, text } = answerOf(n);
      const draft = students[n % students.length]!.browser.send('PUT', `/class/items/${itemId}/draft`, {
        question,
        text,
      });
      await timings.of('draft', draft, due);
    }),
    // An answer follows its draft by a second.
    sleep(1000).then(() =>
      evenly(count, workSeconds, async (n, due) => {
        const student = students[n % students.length]!;
        await hand(timings, student, answerOf(n), due);
        await open(timings, student, answerOf(n + students.length));
      }),
    ),
    evenly(workSeconds / GRADEBOOK_EVERY_SECONDS, workSeconds, async () => {
      await teachers.of('reads the gradebook', asTeacher('GET', `${path}/gradebook`));
    }),
    sleep(200 * workSeconds).then(() =>
      teachers.of(
        `uploads an exercise of ${upload} links and as many questions`,
        asTeacher('POST', '/teach/exercises', { name: 'long', source: longExercise(upload) }),
      ),
    ),
  ]);
  timings.report(`${count / workSeconds} answers and as many drafts a second, for ${workSeconds} s`);
  for (const [kind, times] of Object.entries(teachers.times))
    note(`meanwhile a teacher ${kind}: ${ms(quantile(times, 0.5))}`);
  check(teachers.failures === 0, `${teachers.failures} of the teacher's requests failed`);
}

async function rush(
  students: Student[],
  db: Db,
  { assignmentId }: BenchClass,
  { rushSeconds }: ExamSize,
): Promise<void> {
  // The form sets a deadline to the minute, so this one is written straight to the table.
  const dueAt = Date.now() + 1000 * (1 + rushSeconds);
  await db.updateTable('assignment').set({ dueAt }).where('id', '=', assignmentId).execute();
  await sleep(dueAt - 1000 * rushSeconds - Date.now());
  const timings = new Timings();
  await evenly(students.length, rushSeconds - MARGIN_MILLISECONDS / 1000, (n, due) =>
    hand(timings, students[n]!, students[n]!.answers.at(-1)!, due),
  );

  const rows = await db.selectFrom('answer').select(['requestId', 'at']).where('at', '<=', dueAt).execute();
  const timeOf = new Map(rows.map(({ requestId, at }) => [requestId, at]));
  const last = students.map(({ answers }) => answers.at(-1)!);
  const onTime = last.filter(({ requestId }) => timeOf.has(requestId));
  const times = timings.times.answer!;
  console.log(`All answer in the last ${rushSeconds} s (${load()})`);
  check(onTime.length === last.length, `${onTime.length} of ${last.length} on time`);
  note(
    `from leaving to being timed: ${spread(onTime.map(({ requestId, sentAt }) => timeOf.get(requestId)! - sentAt!))}`,
  );
  note(`${last.filter(({ sentAt }) => sentAt! > dueAt).length} left the load generator after the deadline`);
  check(
    timings.failures === 0 && quantile(times, 1) < GOALS.acknowledged,
    `acknowledged: ${spread(times)}; ${timings.failures} failed`,
  );
}

/** Holds the exam on the server whose process is `pid`, and prints each figure against its goal. */
export async function holdExam(teacher: Client, db: Db, pid: number, size: ExamSize): Promise<void> {
  const peakMemory = watchMemory(pid);
  const set = await classOf(teacher, db, size.students, EXERCISES);
  const students = set.students.map(({ id, code }, rank): Student => ({
    code,
    browser: new Browser(new URL(teacher.origin).port),
    answers: answersOf(id, rank, set.items, size.answersEach + 1),
  }));
  try {
    await signIn(students, size);
    const spent = await processorSeconds(pid);
    await work(students, teacher, set, size);
    note(`the server used ${(await processorSeconds(pid)) - spent} s of processor time, without its worker`);
    await rush(students, db, set, size);
  } finally {
    for (const { browser } of students) browser.close();
  }

  const rows = await db.selectFrom('answer').select(['requestId', 'text']).execute();
  const texts = new Map(rows.map(({ requestId, text }) => [requestId, text]));
  const sent = students.flatMap(({ answers }) => answers);
  const acknowledged = sent.filter(({ isAcknowledged }) => isAcknowledged).length;
  const stored = sent.filter(({ requestId, text }) => texts.get(requestId) === text).length;
  const { alone, withChildren } = peakMemory();
  console.log('The whole exam');
  check(
    [acknowledged, stored, rows.length].every((count) => count === sent.length),
    `${sent.length} answers sent, ${acknowledged} acknowledged, ${stored} stored`,
  );
  check(
    withChildren < GOALS.megabytes,
    `resident memory at most ${withChildren.toFixed(0)} MB with the workers, ${alone.toFixed(0)} MB without`,
  );
}
