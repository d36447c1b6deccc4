// What stands beside the headline: the track record, breaks, official forecasts and better methods.
import { readFileSync } from 'node:fs';
import {
  choose,
  expect,
  fingerprint,
  hasPack,
  open,
  openExampleland,
  press,
  settled,
  test,
} from './support.ts';

test('the track record follows the first chart, and leads to its back-test', async ({ page }) => {
  await openExampleland(page);
  await expect(
    page.getByText(/Made ten years earlier on this table.*missed by \d.*\d+ of \d+ fell/),
  ).toBeVisible();
  await press(page, 'See the test');
  await expect(page.getByText(/would have been/)).toBeVisible();
});

test('a break that was found can be overruled, and given back', async ({ page }) => {
  test.skip(!hasPack('sweden-marital'), 'The pack "sweden-marital" is absent.');
  await open(page);
  await choose(page, 'Data', 'sweden-marital');
  await choose(page, 'Fit to', '1995');
  const found = await fingerprint(page);
  await press(page, 'Count it as real change');
  expect(await fingerprint(page)).not.toBe(found);
  await press(page, 'Let the model judge');
  expect(await fingerprint(page)).toBe(found);
});

test('an official forecast is drawn over the fan, and travels in the link', async ({ page }) => {
  await openExampleland(page);
  await press(page, 'Add an official forecast');
  await page.getByLabel('Years and figures').fill('2030, 2400\n2050, 2700');
  await expect(page.getByRole('dialog')).toContainText('Check the column and the unit');
  await choose(page, 'The figures are', '1000');
  await press(page, 'Draw it');
  await page.reload();
  await expect(
    page
      .getByRole('figure')
      .first()
      .locator('svg')
      .getByText(/Official/)
      .first(),
  ).toBeVisible();
});

test('a link of format 1 gives its old numbers, and offers today’s beside them', async ({ page }) => {
  const [first] = readFileSync('tests/lib/scenario/frozen/format-1.txt', 'utf8').split('\n');
  await open(page, `./${first.slice(first.indexOf('#'))}`);
  await expect(page.getByText('Reproduced exactly')).toBeVisible();
  const old = await fingerprint(page);
  const offer = page.getByRole('region', { name: 'Better methods' });
  await expect(offer).toContainText(/million.*million/);
  await press(offer, 'Use today’s methods');
  await expect(offer).toBeHidden();
  expect(await fingerprint(page)).not.toBe(old);
});

test('presented on a small projector, the chart is whole', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page);
  await press(page, 'Share');
  await press(page, 'Present in large type');
  await settled(page);
  await expect(page.locator('.plot > svg').first()).toBeInViewport({ ratio: 1 });
});
