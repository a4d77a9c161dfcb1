import { expect, test } from '@playwright/test';
import { openCalculator } from './support/pages.ts';

const FR = '/fr/lessons/minimal-chain/';
const EN = '/en/lessons/minimal-chain/';

test('the set-back follows the spacer and the hub, opposes the shaft and ignores the rest', async ({ page }) => {
  const trial = await openCalculator(page, EN, 'size-influence');
  await trial.getByRole('slider').fill('0.3');
  for (const [name, change] of [
    ['Spacer', '+0.3 mm'],
    ['Hub', '+0.3 mm'],
    ['Washer', '0.0 mm'],
    ['Screw', '0.0 mm'],
    ['Shaft seat', '−0.3 mm'],
  ] as const) {
    await trial.getByRole('button', { name }).click();
    await expect(trial.getByRole('definition')).toHaveText(change);
  }
});

test('the trace adds a link a step, and stops when the chain is closed @quick', async ({ page }) => {
  const trace = await openCalculator(page, FR, 'trace-stepper');
  const next = trace.getByRole('button', { name: 'Maillon suivant' });
  await next.click();
  await expect(trace.locator('.formula')).toHaveText('Ja = −a1 …');
  await expect(trace.getByRole('status')).toContainText('Entretoise (3)');
  await next.click();
  await next.click();
  await expect(trace.locator('.formula')).toHaveText('Ja = −a1 + a3 + a2');
  await expect(trace.getByRole('status')).toContainText('la chaîne est fermée');
  await expect(next).toBeDisabled();

  await trace.getByRole('button', { name: 'Jeu sur la clavette' }).click();
  await next.click();
  await expect(trace.locator('.formula')).toHaveText('Jc = −c6 …');
  await expect(trace.getByRole('status')).toContainText('Vers le bas');
});

test('each extra link narrows every tolerance', async ({ page }) => {
  const cost = await openCalculator(page, FR, 'chain-cost');
  await expect(cost.getByRole('definition')).toHaveText(['4', '0,1 mm', '× 1']);
  // 0.4 / 5, and (5 / 4)²
  await cost.getByRole('button', { name: 'Depuis la face gauche' }).click();
  await expect(cost.getByRole('definition')).toHaveText(['5', '0,08 mm', '× 1,56']);
  // 0.4 / 6, and (6 / 4)²
  await cost.getByRole('button', { name: 'Hors tout et joues' }).click();
  await expect(cost.getByRole('definition')).toHaveText(['6', '≈ 0,067 mm', '× 2,25']);
  await expect(cost.getByRole('status')).toContainText('0,6 mm au lieu de 0,4 mm');
});
