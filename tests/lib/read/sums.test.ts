import { describe, expect, test } from 'vitest';
import { read } from './helpers.ts';

const GROUPS = ['male,20-39', 'male,40+', 'female,20-39', 'female,40+'];
const ZERO = { marks: { absent: 'zero' } } as const;

/** Two years, with the counts `size`, `size + 1`, ... for each label, less the rows that match `absent`. */
function table(column: string, sizes: Record<string, number>, absent = /^$/): string {
  const rows = [2020, 2021].flatMap((year) =>
    GROUPS.flatMap((group, at) =>
      Object.entries(sizes).map(([label, size]) => `${year},${group},${label},${size + at}`),
    ),
  );
  return [`year,sex,age,${column},count`, ...rows.filter((row) => !absent.test(row))].join('\n');
}

describe('a summed column with absent rows', () => {
  const origins = { Dutch: 1000, Foreign: 200 };
  const asSum = { roles: { region: 'other' } } as const;

  test.each([/2020,male,40\+,Foreign/, /,male,.*Foreign/])('gets a notice (%s)', async (absent) => {
    const reading = await read(table('nationality', origins, absent));
    expect(reading.table.counts[1]).toBe(1001);
    expect(reading.notices.join()).toContain('Not every label of “nationality” has a row');
  });

  test('is refused if absent rows are said to be missing', async () => {
    await expect(
      read(table('nationality', origins, /2020,male,40\+,Foreign/), { marks: { absent: 'missing' } }),
    ).rejects.toThrow('no row for “Foreign” under “nationality”');
  });

  test('is refused if a label lacks a whole year, unless that means zero', async () => {
    const text = table('nationality', origins, /2021.*Foreign/);
    await expect(read(text)).rejects.toThrow('no rows for “Foreign” in 2021');
    const reading = await read(text, ZERO);
    expect([reading.table.counts[0], reading.table.counts[4]]).toEqual([1200, 1000]);
    expect(reading.notices.join()).toContain('Not every label');
    expect((await read(text, { years: [2020, 2020] })).table.counts[0]).toBe(1200);
  });

  test('is refused if it holds regions, unless that means zero', async () => {
    const text = table('region', { North: 1000, South: 2300 }, /2020,male,40\+,South/);
    const message = '2020, male, age 40+ would be too low: the file has no row for “South”';
    await expect(read(text, asSum)).rejects.toThrow(message);
    await expect(read(text, { labels: { region: { North: 'Both', South: 'Both' } } })).rejects.toThrow(
      message,
    );
    expect([...(await read(text, { ...asSum, ...ZERO })).table.counts.slice(0, 2)]).toEqual([3300, 1001]);
  });

  test('does not expect a district in another province', async () => {
    const text = table('province,district', { 'P,Aa': 100, 'P,Bb': 250, 'Q,Cc': 700, 'Q,Dd': 1900 });
    const reading = await read(text, { roles: { province: 'region', district: 'other' } });
    expect([reading.table.counts[0], reading.table.counts[8]]).toEqual([350, 2600]);
    expect(reading.notices.join()).not.toContain('Not every label');
  });
});

describe('labels that make one position', () => {
  const sizes = { 'Living alone': 500, Married: 3000, 'Registered partner': 25 };
  const absent = /2020,male,20-39,Married/;

  test('must all have a row', async () => {
    await expect(read(table('position', sizes, absent))).rejects.toThrow(
      '2020, male, age 20-39, MAR is missing: the file has no row for “Married”',
    );
    expect((await read(table('position', sizes, absent), ZERO)).table.counts[1]).toBe(25);
  });

  test('are completed from a total', async () => {
    const text = table('position', sizes, absent);
    const totals = [2020, 2021].flatMap((year) =>
      GROUPS.map((group, at) => `${year},${group},Total,${3525 + 3 * at}`),
    );
    expect((await read([text, ...totals].join('\n'))).table.counts[1]).toBe(3025);
  });

  test('may be spellings from different years', async () => {
    const text = table('position', { Alone: 500, Married: 3000, Spouse: 3100 }, /2020.*Spouse|2021.*Married/);
    const { counts } = (await read(text)).table;
    expect([counts[1], counts[9]]).toEqual([3000, 3100]);
  });
});

describe('variants', () => {
  const sizes = { Low: 900, Medium: 1000, High: 1150 };
  const wide = `year,sex,age,Low,Medium,High\n${GROUPS.map((group) => `2020,${group},900,1000,1150`).join('\n')}`;

  test.each([
    ...['variant', 'Scenario', 'path', 'Variante', 'projection'].map((name) => table(name, sizes)),
    wide,
  ])('are chosen from, and never summed (%#)', async (text) => {
    await expect(read(text)).rejects.toThrow(/cannot be added up.*--label/);
    expect((await read(text, { labels: { '*': { Medium: 'add' } } })).table.counts[0]).toBe(1000);
    await expect(read(text, { labels: { '*': { Low: 'add', High: 'add' } } })).rejects.toThrow(
      'is there twice',
    );
  });

  test('may follow one another', async () => {
    const text = table('variant', { Estimate: 800, ...sizes }, /2021.*Estimate|2020.*(Low|Medium|High)/);
    const reading = await read(text, { labels: { variant: { Estimate: 'add', Medium: 'add' } } });
    expect([reading.table.years, reading.table.counts[0]]).toEqual([[2020], 800]);
    expect([reading.projection.years, reading.projection.counts[4]]).toEqual([[2020, 2021], 1000]);
  });

  test('are not levels of education', async () => {
    expect((await read(table('education', sizes))).table.counts[0]).toBe(3050);
  });
});

describe('of several measures', () => {
  test.each([
    ['Stock', 'Population growth'],
    ['Bevölkerungsstand', 'Bevölkerungswachstum'],
    ['Population on 1 January', 'Number of deaths'],
  ])('“%s” is used, and not “%s”', async (stock, flow) => {
    expect((await read(table('measure', { [flow]: 12, [stock]: 1000 }))).table.counts[0]).toBe(1000);
  });

  test.each(['Level', 'Per cent'])('growth is not used beside “%s” either', async (other) => {
    await expect(read(table('measure', { 'Population growth': 12, [other]: 70 }))).rejects.toThrow(
      'several measures',
    );
  });
});

test('a sign that is said to be missing is not zeroed as a small count', async () => {
  const text = `2020
    sex,age,Total,Child,Living alone,Other
    m,20+,903,900,x,x
    f,20+,950,510,330,110`;
  expect([...(await read(text)).table.counts.slice(0, 3)]).toEqual([900, 0, 0]);
  await expect(read(text, { marks: { x: 'missing' } })).rejects.toThrow('holds “x”');
});
