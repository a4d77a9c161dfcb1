import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Page } from '@playwright/test';
import { outDir } from '../../src/node/server/settings.ts';
import { serve } from '../classroom/support/process.ts';
import type { Running } from '../classroom/support/process.ts';
import { EQUATION, EXERCISE, maxFor, PASSWORD, ROSTER } from '../classroom/support/school.ts';
import { temporaryStorage } from '../classroom/support/storage.ts';
import type { TemporaryStorage } from '../classroom/support/storage.ts';
import { answer, faults, field, follow, inspect, open, PHONE, press, row, sizeOnPaper } from './support/portal.ts';

let storage: TemporaryStorage;
let server: Running;

// A server of its own, so that this really is a first start.
test.beforeAll(async () => {
  storage = await temporaryStorage();
  server = await serve(storage, outDir());
});
test.afterAll(async () => {
  await server.stop();
  await storage.remove();
});

async function upload(page: Page, button: string, name: string, text: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, button)]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('from the first start to the exported marks', async ({ browser }) => {
  test.setTimeout(400_000);
  const teacher = await open(browser, /http\S+\/en\/teach\/\S+/.exec(server.output)![0]);

  await test.step('the printed link creates the teacher, who creates a class from a roster', async () => {
    await teacher.getByLabel('Your name').fill('Teacher');
    await teacher.getByLabel('Email address').fill('teacher@example.org');
    await teacher.getByLabel('Password').fill(PASSWORD);
    await inspect(teacher);
    await press(teacher, 'Create the account');
    await press(teacher, 'New class');
    await teacher.getByLabel('Name of the class').fill('<b>Group 1</b>');
    await expect(teacher.getByLabel('Time zone')).toHaveValue('Europe/Paris');
    await inspect(teacher);
    await press(teacher, 'Create the class');
    await expect(teacher.getByRole('heading', { name: '<b>Group 1</b>' })).toBeVisible();
    await upload(teacher, 'Import a list', 'roster.csv', `${ROSTER.trimEnd()}\nTeacher\n`);
    await teacher.getByRole('checkbox', { name: 'Import row 5' }).uncheck();
    await expect(teacher.getByRole('dialog').getByRole('status')).toHaveText('3 students. 1 row left out.');
    await inspect(teacher);
    await press(teacher, 'Import');
    await expect(teacher.getByText('3 students added')).toBeVisible();
    await expect(row(teacher, 'Gamma')).toBeVisible();
    await inspect(teacher);
    await follow(teacher, 'Print the codes');
    await expect(teacher.locator('.code-slips li')).toHaveCount(3);
  });
  const codes = await teacher.locator('.code-slips .code').allInnerTexts();

  await test.step('an assignment is set from a private file, and previewed', async () => {
    await follow(teacher, '<b>Group 1</b>');
    await follow(teacher, 'New assignment');
    await upload(teacher, 'Add an exercise file', 'shim.yaml', EXERCISE);
    await teacher.getByRole('checkbox', { name: 'Play of the shim' }).check();
    await teacher.getByLabel('Title').fill('Homework');
    await teacher.getByLabel('Points for').fill('6');
    await teacher.getByLabel('Due', { exact: true }).fill('2099-06-01T18:00');
    await teacher.getByLabel('Attempts at each question').fill('2');
    await inspect(teacher);
    await press(teacher, 'Create the assignment');
    await press(teacher, 'Preview as a student');
    await answer(teacher, 3, '0.4');
    await expect(teacher.locator('[data-status="correct"]')).toBeVisible();
    await press(teacher, 'Leave the preview');
    await teacher.getByRole('link', { name: 'Homework' }).click();
    await expect(teacher.getByText('0 of 3 have a mark')).toBeVisible();
  });

  const one = await open(browser, `${server.origin}/en/class/`);
  const two = await open(browser, `${server.origin}/fr/class/`, PHONE);

  await test.step('students work on variants of their own', async () => {
    for (const [index, [page, proceed, title]] of (
      [
        [one, 'Continue', 'Play of the shim'],
        [two, 'Continuer', 'Jeu de la cale'],
      ] as const
    ).entries()) {
      await page.locator('[name="code"]').fill(codes[index]!.toLowerCase());
      await press(page, proceed);
      await expect(page.locator('.assignment-card')).toContainText('18:00');
      await inspect(page);
      await follow(page, title);
    }
    const sizes = [await sizeOnPaper(one), await sizeOnPaper(two)];
    // Two students draw the same of the 1961 sizes once in 1961 runs; a third then settles it.
    if (sizes[0] === sizes[1]) {
      const three = await open(browser, one.url());
      await three.locator('[name="code"]').fill(codes[2]!);
      await press(three, 'Continue');
      sizes.push(await sizeOnPaper(three));
    }
    expect(new Set(sizes).size).toBe(2);

    await answer(one, 1, EQUATION);
    await answer(one, 2, maxFor(sizes[0]!));
    await expect(one.locator('.total-mark')).toContainText('2 / 3');
    await answer(two, 2, maxFor(sizes[1]!, 0.01).replace('.', ','), 'Valider');
    await answer(two, 3, '0,2', 'Valider');
    await expect(two.getByText('Essais restants')).toContainText('1');
    await answer(two, 3, '0,4', 'Valider');
    await expect(field(two)).toBeDisabled();
    await expect(two.getByRole('button', { name: /corrigé|indice/ })).toHaveCount(0);
    await inspect(two);
  });

  await test.step('a dropped connection loses nothing typed, and a lost receipt costs no attempt', async () => {
    await one.locator('.question-tab').nth(2).click();
    await one.route(/\/draft/, (route) => route.abort());
    await field(one).fill('400 µm');
    await expect(one.getByText('No connection.')).toBeVisible();
    await one.reload();
    await expect(field(one)).toHaveValue('400 µm');
    await one.unroute(/\/draft/);
    await one.route(/\/answers/, (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await press(one, 'Submit');
    await expect(one.getByText('Your answer has not arrived yet')).toBeVisible();
    await expect(one.locator('[data-status="correct"]')).toContainText('attempt 1');
  });

  await test.step('the gradebook has the marks, the answers as typed and the mistakes', async () => {
    await press(teacher, 'Refresh');
    await expect(teacher.locator('tbody .total')).toHaveText(['20', '6.67', '–']);
    await inspect(teacher);
    await row(teacher, 'Bêta').getByRole('link').click();
    await expect(teacher.locator('.history .as-typed')).toHaveText([/,\d1|,\d6/, '0,2', '0,4']);
    await inspect(teacher);
    await follow(teacher, 'Next script →');
    await expect(teacher.getByRole('heading', { name: 'Trois Gamma' })).toBeVisible();
    await press(teacher, 'Change the points, or comment');
    await teacher.getByLabel('Points', { exact: true }).fill('1,5');
    await teacher.getByLabel('Comment', { exact: true }).fill('Done on paper');
    await press(teacher, 'Save');
    await expect(teacher.locator('.big-mark')).toHaveText('1.5 / 6');
    await follow(teacher, 'Homework');
    await follow(teacher, 'Common mistakes');
    await expect(teacher.locator('.bar-row', { hasText: 'IT and half IT confused' })).toContainText('1 / 2');
    await inspect(teacher);
  });

  await test.step('a regrade shows whose mark would change, then changes it', async () => {
    await follow(teacher, 'Exercises');
    await follow(teacher, 'Correct and regrade');
    await teacher.getByLabel('The exercise file').fill(EXERCISE.replace('within: 0.001', 'within: 0.02'));
    await press(teacher, 'Try the regrade');
    await expect(teacher.locator('tbody tr')).toHaveText([/Bêta Deux2\s\/\s6↑ 4\s\/\s6/]);
    await inspect(teacher);
    await press(teacher, 'Apply the regrade');
    await expect(teacher.locator('tbody .total')).toHaveText(['20', '13.33', '5']);
  });

  await test.step('the marks are exported, and released with the solutions', async () => {
    await press(teacher, 'Export');
    const [download] = await Promise.all([
      teacher.waitForEvent('download'),
      teacher.getByRole('button', { name: 'Moodle, by email' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8').trim()).toBe(
      'Email address,Homework /20\r\nun@example.org,20\r\ndeux@example.org,13.33',
    );
    await press(teacher, 'Close');
    await press(teacher, 'Release the marks');
    await teacher.getByRole('dialog').getByRole('button', { name: 'Release the marks' }).click();
    await expect(teacher.getByText('Marks released')).toBeVisible();

    await two.reload();
    await press(two, 'Voir le corrigé');
    await expect(two.locator('.player-panel .katex').first()).toBeVisible();
    await follow(two, 'Mes devoirs');
    await expect(two.locator('.big-mark')).toHaveText('13,33 / 20');
  });

  await test.step('a latecomer joins with the class code, and is given a personal one', async () => {
    await follow(teacher, '<b>Group 1</b>');
    await follow(teacher, 'Students');
    await press(teacher, 'Open enrolment');
    await press(one, 'Sign out');
    await one.locator('[name="code"]').fill(await teacher.locator('.code.large').innerText());
    await press(one, 'Continue');
    await one.getByLabel('First name').fill('Quatre');
    await one.getByLabel('Last name').fill('Delta');
    await press(one, 'Join the class');
    const code = await one.locator('.code.large').innerText();
    await teacher.reload();
    await row(teacher, 'Delta').getByRole('button', { name: 'Show' }).click();
    await expect(row(teacher, 'Delta')).toContainText(code);
  });

  expect(faults).toEqual([]);
});
