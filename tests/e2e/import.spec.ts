import { existsSync, readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { browserOptions } from '../../scripts/setup.mjs';
import { toDelimited, toWorkbook } from '../lib/read/writers.ts';
import { downloaded, enter, expect, showSettings, showView, test } from './support.ts';

const DATA = new URL('../../../shared/data/', import.meta.url);
const NO_DATA = 'The real data is not in ../shared/data.';

/** Synthetic counts as StatLine exports them: Dutch labels, totals, empty cells, thousands marks and a footer. */
function rawExport(): string {
  const ages = ['0 tot 20 jaar', '20 tot 40 jaar', '40 tot 60 jaar', '60 tot 80 jaar', '80 jaar of ouder'];
  const rows = ['Mannen', 'Vrouwen'].flatMap((sex, s) =>
    ages.flatMap((age, a) =>
      [0, 1, 2, 3, 4, 5].map((t) => {
        const parts = [
          a < 3 ? Math.round(9000 / 5 ** a) : 0,
          900 + 400 * a + 37 * t + 11 * (t % 2),
          300 + 2100 * (a % 4) + 90 * s - 13 * t,
          150 + 9 * (t % 3),
        ];
        const cells = [parts.reduce((x, y) => x + y), ...parts].map((count) =>
          count ? count.toLocaleString('nl') : '',
        );
        return `"${[sex, age, `${2015 + t}JJ00`, ...cells].join('";"')}"`;
      }),
    ),
  );
  const header =
    '"Geslacht";"Leeftijd";"Perioden";"Totaal personen";"Thuiswonend kind";"Alleenstaand";"Partner in gehuwd paar";"Overig lid huishouden"';
  return ['"Huishoudens; verzonnen cijfers"', header, ...rows, '"Bron: geen"'].join('\r\n');
}

async function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name = '', base64 = '']) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

async function fingerprint(page: Page): Promise<string | null> {
  return page.locator('main[data-fingerprint]').getAttribute('data-fingerprint');
}

async function useTable(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Use this table' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await fingerprint(page);
});

test('a dropped export is reviewed, forecast, and reproduced from its link in a new profile', async ({
  page,
}) => {
  const before = await fingerprint(page);
  await drop(page, 'export.csv', rawExport());
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('6 years, 2015 to 2020');
  await expect(dialog).toContainText('as zero, which the totals bear out');
  await expect(dialog.getByLabel('What “Leeftijd” holds')).toHaveValue('age');
  await expect(dialog.getByRole('img', { name: /Population pyramid/ })).toBeVisible();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await useTable(page);
  const imported = await fingerprint(page);
  expect(imported).not.toBe(before);

  await page.reload();
  expect(await fingerprint(page)).toBe(imported);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('This link contains your table');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  const other = await chromium.launch(browserOptions());
  try {
    const visitor = await other.newPage();
    await visitor.goto(link);
    expect(await fingerprint(visitor)).toBe(imported);
    await expect(visitor.getByText(/reproduced exactly/i)).toBeVisible();
  } finally {
    await other.close();
  }
});

test('a failed import names the cell and leaves the forecast as it was', async ({ page }) => {
  const [before, address] = [await fingerprint(page), page.url()];
  await drop(page, 'broken.csv', rawExport().replace('"9.000"', '"-9.000"'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('row 3, column E');
  await expect(page.getByRole('button', { name: 'Use this table' })).toBeDisabled();
  await page.getByRole('button', { name: 'Close' }).click();
  expect([await fingerprint(page), page.url()]).toEqual([before, address]);
});

test('pasted cells in an unknown language are corrected in the review', async ({ page }) => {
  const text = rawExport()
    .replaceAll('"', '')
    .replaceAll(';', '\t')
    .replace('Geslacht', 'nem')
    .replaceAll('Mannen', 'férfi')
    .replaceAll('Vrouwen', 'nő');
  await page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('No column for sex');
  await page.getByLabel('What “nem” holds').selectOption('sex');
  await page.getByLabel('Meaning of “férfi”').selectOption('male');
  await page.getByLabel('Meaning of “nő”').selectOption('female');
  await page.getByText('Households per person', { exact: true }).click();
  await page.getByRole('dialog').getByLabel('Other household member').fill('0.25');
  await useTable(page);
  await showSettings(page);
  await page.getByRole('complementary').getByText('Households', { exact: true }).click();
  await expect(page.getByLabel('Persons per “other” household')).toHaveValue('4');
});

test('the household template can be downloaded, chosen and forecast', async ({ page }) => {
  await page.getByRole('button', { name: 'Use your own data' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Household table' }).click();
  const buffer = readFileSync(await (await download).path());
  await page.getByLabel('Choose files').setInputFiles({ name: 'mine.csv', mimeType: 'text/csv', buffer });
  await useTable(page);
  await expect(page.getByLabel('Data', { exact: true })).toContainText('mine.csv');
});

test('the Dutch five-year table makes a link of under 30,000 characters', async ({ page }) => {
  test.skip(!existsSync(DATA), NO_DATA);
  await drop(page, 'netherlands.csv', readFileSync(new URL('tidy/netherlands.csv', DATA)));
  await useTable(page);
  await expect.poll(() => page.url().length).toBeGreaterThan(10_000);
  expect(page.url().length).toBeLessThan(30_000);
});

test('the Korean headship table is read with four corrections', async ({ page }) => {
  test.skip(!existsSync(DATA), NO_DATA);
  await drop(page, 'kosis.csv', readFileSync(new URL('exports/kosis-headship-cp949.csv', DATA)));
  await page.getByLabel('What “성별” holds').selectOption('sex');
  await page.getByLabel('Meaning of “남자”').selectOption('male');
  await page.getByLabel('Meaning of “여자”').selectOption('female');
  await page.locator('summary', { hasText: '가구주' }).click();
  await page.getByLabel('Meaning of “가구주”').selectOption('HEAD');
  await useTable(page);
  await expect(page.getByRole('main')).toContainText(/22\.[23]\d* million/);
});

const AGES = ['15-24', '25-44', '45-64', '65+'];
const PERSONS = [5000, 12_000, 11_000, 7000];
const HEADS = [800, 6000, 6300, 4600];
/** Synthetic counts by age, which grow by 1% a year. */
const sheetOf = (title, years, counts, unit = 1) => [
  [title],
  ['Age', ...years],
  ...AGES.map((age, at) => [age, ...years.map((year) => (counts[at] * (year - 1921)) / 100 / unit)]),
];
const CENSUSES = [2001, 2011, 2021];
const PROJECTED = [2026, 2031, 2036, 2041];
const csvFile = (name, rows) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(toDelimited(rows)) });

test('a workbook of households, population and projection becomes a forecast on that projection, and a report', async ({
  page,
}) => {
  const workbook = await toWorkbook({
    Outlook: sheetOf('Projected population by age', PROJECTED, PERSONS),
    Census: sheetOf('Households by age of householder', CENSUSES, HEADS),
    Residents: sheetOf('Population by age', CENSUSES, PERSONS),
  });
  await drop(page, 'district.xlsx', workbook);
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Table for households')).toHaveValue('district.xlsx, Census');
  await expect(dialog.getByLabel('Table for past population')).toHaveValue('district.xlsx, Residents');
  await expect(dialog.getByLabel('Table for projection')).toHaveValue('district.xlsx, Outlook');
  await expect(dialog).toContainText('35,000 persons in 2021');
  await expect(dialog.getByRole('img', { name: /total of persons in each year/ })).toBeVisible();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await dialog.getByRole('button', { name: 'Households', exact: true }).click();
  await expect(dialog).toContainText('17,700 households in 2021');
  await dialog.getByRole('button', { name: 'Use these tables' }).click();
  await expect(dialog).toBeHidden();

  // The headship rates never changed, so the households grow as the projection does: 17,700 × 1.2.
  await expect(page.getByRole('main')).toContainText(/21,[0-4]\d\d/);
  await expect(page.getByRole('main')).toContainText('2041');
  const imported = await fingerprint(page);
  await page.reload();
  expect(await fingerprint(page)).toBe(imported);

  await showView(page, 'Homes');
  await enter(page, 'Planned homes a year', '180');
  await showView(page, 'Report');
  const report = page.getByRole('main');
  for (const words of [
    /21,[0-4]\d\d/,
    /Net new dwellings/,
    /180 completions a year/,
    `fingerprint ${imported}`,
  ])
    await expect(report).toContainText(words);
  const saved = unzipSync(await downloaded(page, page.getByRole('button', { name: /Excel workbook/ })));
  const names = [...strFromU8(saved['xl/workbook.xml']).matchAll(/ name="([^"]+)"/g)].map(([, name]) => name);
  expect(names).toEqual(expect.arrayContaining(['Dwellings', 'Assumptions']));
});

test('files are given their use one by one, and each has its own corrections', async ({ page }) => {
  await page.getByRole('button', { name: 'Use your own data' }).click();
  const dialog = page.getByRole('dialog');
  await dialog
    .getByLabel('Add households')
    .setInputFiles(csvFile('data.csv', sheetOf('Table 1', CENSUSES, HEADS)));
  await expect(dialog).toContainText('has households but no population');
  await dialog
    .getByLabel('Add past population')
    .setInputFiles(csvFile('data.csv', sheetOf('Table 2', CENSUSES, PERSONS, 100)));
  await expect(dialog.getByRole('alert')).toContainText('For 2001, age 15-24 there are 640 households');
  await dialog.getByRole('button', { name: 'Past population', exact: true }).click();
  await dialog.getByText('Years, units, empty cells and layout').click();
  await dialog.getByLabel('Counts are in').selectOption('100');
  await expect(dialog.getByRole('alert')).toBeHidden();
  await dialog.getByRole('button', { name: 'Use these tables' }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('main')).toContainText('17,700');
});

test('an implausible total is drawn beside the file’s own, with a warning that names the year', async ({
  page,
}) => {
  await drop(page, 'jump.csv', 'Age,2020,2021\n0-49,600,6000\n50+,400,4000\nTotal,1000,10002');
  await expect(page.getByRole('dialog')).toContainText('goes from 1,000 persons in 2020 to 10,000 in 2021');
  await expect(page.getByRole('dialog')).toContainText('The file’s own total is 10,002.');
});
