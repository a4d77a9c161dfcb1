import { expect, test } from '@playwright/test';
import type { Browser, Page } from '@playwright/test';
import { localTime } from '../../src/classroom/api/assignments/local-time.ts';
import { outDir } from '../../src/node/server/settings.ts';
import type { Client } from '../classroom/support/client.ts';
import { serve } from '../classroom/support/process.ts';
import type { Running } from '../classroom/support/process.ts';
import { classWith, EQUATION, RULES, teacherFrom } from '../classroom/support/school.ts';
import { temporaryStorage } from '../classroom/support/storage.ts';
import type { TemporaryStorage } from '../classroom/support/storage.ts';
import { answer, faults, field, follow, inspect, open, press, row, sizeOnPaper } from './support/portal.ts';

let storage: TemporaryStorage;
let server: Running;
let teacher: Client;

test.describe.configure({ timeout: 240_000 });
test.beforeAll(async () => {
  storage = await temporaryStorage();
  server = await serve(storage, outDir());
  teacher = await teacherFrom(server.origin, server.token!);
});
test.afterEach(() => expect(faults).toEqual([]));
test.afterAll(async () => {
  await server.stop();
  await storage.remove();
});

const inMinutes = (minutes: number): string => localTime(Date.now() + minutes * 60_000, 'Europe/Paris');
const tab = (page: Page, number: number) =>
  page
    .locator('.question-tab')
    .nth(number - 1)
    .click();

/** A page of somebody who has signed in through the API. Its clock can be moved on. */
async function pageOf(browser: Browser, { cookies }: Client, path: string): Promise<Page> {
  const page = await open(browser, 'about:blank');
  await page.context().addCookies([...cookies].map(([name, value]) => ({ name, value, url: server.origin })));
  await page.clock.install();
  await page.goto(`${server.origin}/en/${path}`);
  return page;
}

/** An assignment that opened yesterday. */
async function exam() {
  const rules = { ...RULES, opens: inMinutes(-24 * 60) };
  const school = await classWith(teacher, { ...rules, due: inMinutes(120) });
  const items = [{ id: school.item, points: 6 }];
  return { ...school, moveDeadline: (due: string) => teacher.ok('PUT', school.path, { ...rules, items, due }) };
}

test('answers submitted offline and delivered after the deadline wait for the teacher', async ({ browser }) => {
  const { one, two, item, assignmentId, moveDeadline } = await exam();
  const earlier = { question: 'width', text: '0.2', requestId: 'earlier', waited: 40 * 60_000 };
  await one.client.ok('POST', `/class/items/${item}/answers`, earlier);
  const student = await pageOf(browser, one.client, `class/#/items/${item}`);
  const leaver = await pageOf(browser, two.client, `class/#/items/${item}`);

  await test.step('the network fails, and comes back after the deadline', async () => {
    for (const page of [student, leaver]) await expect(field(page)).toBeVisible();
    for (const page of [student, leaver]) await page.route(/\/api\//, (route) => route.abort());
    await answer(student, 1, EQUATION);
    await tab(student, 2);
    await field(student).fill('123.4');
    for (const page of [student, leaver]) {
      await answer(page, 3, '0.4');
      await expect(page.getByText('Your answer has not arrived yet')).toBeVisible();
      // By the students' clocks the answers wait for twenty minutes, and the deadline falls in the middle of them.
      await page.clock.fastForward('20:00');
    }
    await moveDeadline(inMinutes(-10));
    await student.unroute(/\/api\//);
  });

  await test.step('the answer and the draft stay in their fields, even after a reload', async () => {
    for (const isReloaded of [false, true]) {
      if (isReloaded) await student.reload();
      await tab(student, 3);
      await expect(student.locator('[data-late="waiting"]')).toContainText(
        /Submitted.*Received.*previous answer counts:0\.2/,
      );
      await expect(field(student)).toHaveValue('0.4');
      await expect(field(student)).toBeDisabled();
      if (isReloaded) await inspect(student);
      await tab(student, 2);
      await expect(field(student)).toHaveValue('123.4');
      await expect(student.getByText('This draft was not submitted in time')).toBeVisible();
    }
    await inspect(student);
  });

  await test.step('an answer whose tab was closed leaves from the list of assignments', async () => {
    const again = await leaver.context().newPage();
    await leaver.close();
    await again.clock.setSystemTime(Date.now() + 20 * 60_000);
    await again.goto(`${server.origin}/en/class/`);
    await expect(again.locator('.assignment-card')).toContainText('1 waiting');
    await inspect(again);
  });

  await test.step('the teacher declines one from the script, and accepts the others together', async () => {
    const page = await pageOf(browser, teacher, `teach/#/assignments/${assignmentId}`);
    await expect(page.getByText('3 answers arrived late')).toBeVisible();
    await page.getByLabel('Show only these students').check();
    await expect(page.locator('tbody .total')).toHaveText(['0', '–']);
    await inspect(page);
    await follow(page, '2 late');
    const late = page.locator('.late-answers li');
    await expect(late).toHaveText([/Question 1.*before it closed.*Received.*2\s\/\s6/, /Question 3.*0\.4/]);
    await inspect(page);
    await late.first().getByRole('button', { name: 'Decline' }).click();
    await expect(late.first()).toContainText('Declined');
    await follow(page, 'Test');
    await press(page, 'Accept those submitted in time');
    await press(page, 'Accept');
    await expect(page.locator('tbody .total')).toHaveText(['6.67', '6.67', '–']);
    await row(page, 'Alpha').getByRole('link').click();
    await late.first().getByRole('button', { name: 'Accept' }).click();
    await expect(page.locator('.big-mark')).toHaveText('4 / 6');
  });

  await test.step('after an override the paper and the list show the same points, and no others', async () => {
    await teacher.ok('PUT', `/teach/items/${item}/students/${one.id}/override`, { points: 5, comment: 'Seen' });
    await student.reload();
    await tab(student, 3);
    await expect(student.locator('[data-late="accepted"]')).toBeVisible();
    await expect(student.locator('.total-mark')).toHaveText('Your teacher’s mark 5 / 6');
    await expect(student.locator('.feedback-tally')).toHaveText('attempt 2');
    await inspect(student);
    await follow(student, 'My assignments');
    await expect(student.locator('.item-points')).toHaveText('5 / 6');
  });
});

test('extra time warns of a key that was on show, and offers a new variant', async ({ browser }) => {
  const { one, item, assignmentId, moveDeadline } = await exam();
  const size = await one.sizeOn(item);
  await one.answer(item, 'width', '0.4');
  const page = await pageOf(browser, teacher, `teach/#/assignments/${assignmentId}`);
  const openDialog = (name: string) => row(page, name).getByRole('button').click();

  await test.step('seven days across a change of the clocks end at the same hour', async () => {
    await moveDeadline('2099-10-22T18:00');
    await page.reload();
    await openDialog('Bêta');
    await page.getByLabel('Days').fill('7');
    await expect(page.getByLabel('Give them a new variant')).toHaveCount(0);
    await press(page, 'Save');
    await press(page, '+7 d');
    await expect(page.getByText('This student’s deadline is now')).toContainText('29 Oct 2099, 18:00');
    await inspect(page);
    await page.getByLabel('Days').fill('0');
    await press(page, 'Save');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  await test.step('once the solution shows, the student starts again on other numbers, until a date', async () => {
    await moveDeadline(inMinutes(-10));
    await page.reload();
    await openDialog('Alpha');
    await expect(page.getByRole('dialog')).toContainText('could read the solution');
    await page.getByLabel('A date and time').check();
    await page.getByLabel('Until').fill(`${inMinutes(3 * 24 * 60).slice(0, 10)}T18:00`);
    await page.getByLabel('Give them a new variant').check();
    await inspect(page);
    await press(page, 'Save');
    await expect(page.getByText('Un Alpha has new numbers.')).toBeVisible();
    await expect(row(page, 'Alpha').getByRole('button')).toHaveText(/^\d+ \w+.*18:00$/);

    const student = await pageOf(browser, one.client, `class/#/items/${item}`);
    await expect(student.getByText('Your teacher has given you new numbers')).toBeVisible();
    expect(await sizeOnPaper(student)).not.toBe(size);
    await answer(student, 3, '0.2');
    await expect(student.locator('[data-status="wrong"]')).toContainText('attempt 1');
  });

  await test.step('the earlier work is in the script, and can be brought back', async () => {
    await row(page, 'Alpha').getByRole('link').click();
    await expect(page.locator('.earlier-variant')).toContainText(/2\s\/\s6.*0\.4/);
    await inspect(page);
    await press(page, 'Bring this variant back');
    await expect(page.getByRole('dialog')).toContainText('still open for this student');
    await page.getByRole('dialog').getByRole('button', { name: 'Bring this variant back' }).click();
    await expect(page.locator('.big-mark')).toHaveText('2 / 6');
  });
});

test('an open paper learns of a new deadline, and warns of it', async ({ browser }) => {
  const { one, item, moveDeadline } = await exam();
  const student = await pageOf(browser, one.client, `class/#/items/${item}`);
  const reminder = student.getByText('closes in less than five minutes');
  await expect(field(student)).toBeVisible();
  await expect(reminder).toHaveCount(0);
  await moveDeadline(inMinutes(4));
  await student.clock.fastForward('04:01');
  await expect(reminder).toBeVisible();
  await inspect(student);
  await moveDeadline(inMinutes(-10));
  await student.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(reminder).toHaveCount(0);
});

test('an open paper keeps its session for an hour; once that lapses, the code brings the work back', async ({
  browser,
}) => {
  const { one, item } = await exam();
  const page = await pageOf(browser, one.client, `class/#/items/${item}`);
  await tab(page, 3);
  await field(page).fill('0.4');
  await expect(page.getByText('Work saved')).toBeVisible();
  const requestAfter = async (wait: string) =>
    (await Promise.all([page.waitForResponse(/presence|session/), page.clock.fastForward(wait)]))[0].url();
  expect(await requestAfter('50:00')).toContain('/presence');
  expect(await requestAfter('20:00')).toContain('/session');

  await one.client.ok('POST', '/student/sign-out');
  await page.clock.fastForward('05:00');
  await expect(page.getByText('Your session has ended. Your work has been kept')).toBeVisible();
  await inspect(page);
  await page.locator('[name="code"]').fill(one.code);
  await press(page, 'Continue');
  await tab(page, 3);
  await expect(field(page)).toHaveValue('0.4');
});
