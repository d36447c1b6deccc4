import { expect, test } from 'vitest';
import { readYearlyFigures } from '../../../web/lib/read/yearly-figures.ts';

test.each([
  '2040, 8900000\n2050, 9250000',
  '2040 8,900,000\n2050 9,250,000',
  'Year\tHouseholds\n2050\t9 250 000\n2040\t8 900 000\n',
  'Jaar;Huishoudens\r\n2040;8.900.000\r\n2050;9.250.000\r\nBron: verzonnen',
  '"period","date","all"\n"2040JJ00",2040-01-01,8900000\n"2050JJ00",2050-01-01,9250000',
  'Year,2040,2050,2060\nHouseholds,8900000,9250000,',
])('%j', (text) => {
  expect(readYearlyFigures(text).map(({ points }) => points)).toEqual([
    [
      { year: 2040, value: 8_900_000 },
      { year: 2050, value: 9_250_000 },
    ],
  ]);
});

test.each([
  ['2040,8,900,000', /too many commas/],
  ['2040,1\n2040,2', /2040 stands twice/],
  ['2040,10\n2050,many', /“many”, beside 2050/],
  ['households', /No figures/],
])('%j is refused', (text, words) => {
  expect(() => readYearlyFigures(text)).toThrow(words);
});
