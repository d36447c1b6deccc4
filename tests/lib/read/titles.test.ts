import { describe, expect, test } from 'vitest';
import { readTable } from '../../../web/lib/read/index.ts';
import { file, read } from './helpers.ts';

const BODY = 'year,sex,0-49,50+\n2020,male,12,20\n2020,female,30,45';
const sheet = (title: string, name: string) => file(`${title}\nage,2020\n0-49,3\n50+,4`, name);

describe('units', () => {
  test.each([
    ['Population (in millions)', 1e6],
    ['Population (x 100)', 100],
    ['Population x1000', 1000],
    ['Population x 10', 10],
    ['Bevolking (x mln)', 1e6],
    ['Bevölkerung in 1 000 000', 1e6],
    ['Bevölkerung in 1000 nach Alter', 1000],
    ['Population en milliers', 1000],
    ['Folkmängd, tusental', 1000],
    ['Population (10,000 persons)', 10_000],
    ['Population (100 thousand)', 100_000],
    ['Population, 1000 persons', 1000],
    ['Unit: thousand persons', 1000],
    ['Population in thousands, rounded to the nearest hundred', 1000],
    ['Population in thousands of persons by age', 1000],
    ['Population aged 15 and over in thousands', 1000],
    ['Population aged 15 and over (1000 persons)', 1000],
    ['Table 1 in thousands', 1000],
    ['Population 2020 thousand persons', 1000],
    ["Persons ('000s)", 1000],
    ['Towns with 50 000 inhabitants', 1],
    ['Population rounded to the nearest 1000 persons', 1],
    ['Figures are rounded to 1000 persons', 1],
    ['Rounded to the nearest thousand persons', 1],
    ['Rounding: 1000 persons', 1],
    ['Areas of 1000 persons or more', 1],
    ['Areas (1000 persons or more)', 1],
    ['Towns of 5 thousand inhabitants', 1],
    ['A sample of 1 in 100', 1],
    ['Population in 100 municipalities', 1],
    ['Ages 0 to 100', 1],
  ])('“%s” multiplies by %i, above or below the table', async (text, factor) => {
    for (const content of [`"${text}"\n${BODY}`, `${BODY}\n\n"${text}"`]) {
      const { table, notices } = await read(content);
      expect(table.counts[0]).toBe(12 * factor);
      expect(notices.join().includes('were multiplied')).toBe(factor > 1);
    }
  });

  test('an amount that may be a unit gets a notice', async () => {
    const { table, notices } = await read(`Resident estimates 1000 persons\n${BODY}`);
    expect([table.counts[0], notices.join()]).toEqual([
      12,
      expect.stringContaining('not taken for the unit'),
    ]);
  });

  test('two units are refused', async () => {
    await expect(read(`In thousands\nIn millions\n${BODY}`)).rejects.toThrow('The unit is unclear');
  });

  test.each([1, 2, 3, 6])('JSON-stat gives the power %i', async (multiplier) => {
    const variable = (...index: string[]) => ({ category: { index } });
    const json = JSON.stringify({
      id: ['year', 'sex', 'age', 'concept'],
      size: [1, 2, 1, 1],
      dimension: {
        year: variable('2020'),
        sex: variable('male', 'female'),
        age: variable('0+'),
        concept: { category: { index: ['pop'], unit: { pop: { multiplier } } } },
      },
      value: [1.5, 2],
    });
    expect((await read(json)).table.counts[0]).toBe(1.5 * 10 ** multiplier);
  });

  test('each file has its own', async () => {
    const men = sheet('Men (x 1 000)', 'a.csv');
    expect([...(await readTable([men, sheet('Women (x 100)', 'b.csv')])).table.counts]).toEqual([
      3000, 4000, 300, 400,
    ]);
    await expect(readTable([men, sheet('Women', 'b.csv')])).rejects.toThrow('but b.csv has none');
  });
});

describe('the day of the counts', () => {
  test.each([
    ['Data extracted on 31/12/2024', 2020],
    ['Population on 1 January\nData extracted on 31/12/2024 10:15:00 from [ESTAT]', 2020],
    ['Last updated: 31 December 2024', 2020],
    ['Table of 2024-01-31 12:00', 2020],
    ['Updated population on 31 December', 2021],
    ['Population on 31 December (published 1 January 2024)', 2021],
  ])('under “%s” is in %i', async (title, year) => {
    expect((await read(`${title}\n${BODY}`)).table.years).toEqual([year]);
  });

  test('is asked for where titles disagree', async () => {
    const text = `Population on 1 January\nBoundaries of 31 December\n${BODY}`;
    await expect(read(text)).rejects.toThrow('Say which day holds');
    expect((await read(text, { yearEnd: false })).table.years).toEqual([2020]);
  });

  test('is asked for where files disagree', async () => {
    const files = [sheet('Men on 31 December', 'a.csv'), sheet('Women', 'b.csv')];
    await expect(readTable(files)).rejects.toThrow('b.csv does not say so');
    expect((await readTable(files, { yearEnd: true })).table.years).toEqual([2021]);
  });

  test('stays in its year on request', async () => {
    const text = BODY.replaceAll('2020', '31.12.2020');
    expect((await read(text)).table.years).toEqual([2021]);
    expect((await read(text, { yearEnd: false })).table.years).toEqual([2020]);
  });
});
