import { execFileSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import { expect, openExampleland, showSettings, showView, test } from './support.ts';

test.beforeEach(async ({ page }) => {
  await openExampleland(page);
  await showView(page, 'Back-test');
  await expect(page.getByRole('figure', { name: /^Households, Exampleland/ })).toBeVisible();
});

test('moving the origin draws that year’s fan, and a link remembers it', async ({ page }) => {
  const verdict = page.getByText(/would have been/);
  await expect(verdict).toContainText('from 2005 for 2025');
  const before = page.url();
  await page.getByLabel('Forecast from').press('End');
  await expect(verdict).toContainText('from 2024 for 2025');
  await expect(page.getByText(/Forecast from 2024 by/)).toBeVisible();
  await expect(page).not.toHaveURL(before);
  await expect(async () => {
    await page.reload();
    await expect(verdict).toContainText('from 2024 for 2025', { timeout: 8000 });
  }).toPass();
});

test('the league table shows what the command prints, and the view is accessible', async ({ page }) => {
  const command = [
    'dist/lib/cli.js',
    'backtest',
    'exampleland',
    '--model',
    'brass',
    '--population',
    'trend',
    '--format',
    'json',
  ];
  const printed = JSON.parse(execFileSync('node', command, { encoding: 'utf8', stdio: 'pipe' }));
  const { misplaced, coverage80, interval_score, crps } = printed.find(({ horizon }) => horizon === 5);
  await page.getByLabel('Judged').selectOption('5', { timeout: 80_000 });
  const brass = page
    .getByRole('figure', { name: 'League table, 5 years ahead' })
    .getByRole('row', { name: /^Brass/ });
  await expect(brass.getByRole('cell')).toHaveText([
    `${(100 * misplaced).toFixed(1)}%`,
    `${(100 * coverage80).toFixed(0)}%`,
    ...[interval_score, crps].map((persons) => Math.round(persons).toLocaleString('en-GB')),
  ]);
  await expect(page.getByRole('img', { name: /Promised against achieved.*5 years/ })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('couples are balanced by default for the cohort model alone', async ({ page }) => {
  await showSettings(page);
  const balance = page.getByLabel('Balance the sexes in couples');
  await expect(balance).toBeChecked();
  await page.getByLabel('Share model').selectOption('brass');
  await expect(balance).not.toBeChecked();
  await expect(page.getByText(/Forecast from 2005 by “Brass”/)).toBeVisible();
});
