import { SEXES } from '../data/table.ts';

/** A small file to fill in. Its numbers are synthetic: they show the layout and describe no real place. */
export interface Template {
  id: 'households' | 'population' | 'population-paths' | 'shares' | 'transition-rates';
  title: string;
  fileName: string;
  csv: string;
}

const AGES = ['0-19', '20-39', '40-59', '60-79', '80+'];
const PERSONS = [12_000, 13_000, 13_500, 10_000, 2_500];

/** Per cent of each age group. */
const SHARES: Record<string, number[]> = {
  CHLD: [95, 15, 2, 0, 0],
  SIN0: [2, 24, 17, 24, 42],
  COH: [1, 27, 16, 6, 2],
  MAR: [0, 27, 55, 65, 38],
  'SIN+': [0, 4, 7, 2, 3],
  OTHR: [1, 2, 2, 2, 3],
  INST: [1, 1, 1, 1, 12],
};

/** Per person and year, in each age group. */
const RATES: [from: string, to: string, rates: number[]][] = [
  ['CHLD', 'SIN0', [0.01, 0.15, 0.05, 0, 0]],
  ['CHLD', 'COH', [0.005, 0.08, 0.02, 0, 0]],
  ['SIN0', 'COH', [0.05, 0.12, 0.04, 0.01, 0]],
  ['COH', 'MAR', [0, 0.09, 0.04, 0.02, 0]],
  ['COH', 'SIN0', [0.1, 0.06, 0.03, 0.03, 0.08]],
  ['MAR', 'SIN0', [0, 0.015, 0.012, 0.02, 0.08]],
  ['SIN0', 'INST', [0, 0.001, 0.001, 0.005, 0.06]],
  ['any', 'death', [0.0003, 0.0006, 0.003, 0.02, 0.13]],
];

type Row = (string | number)[];

const groups = SEXES.flatMap((sex) => AGES.map((label, age) => ({ sex, label, age })));
const each = <T>(items: T[], rows: (item: T, group: (typeof groups)[number]) => Row[]) =>
  items.flatMap((item) => groups.flatMap((group) => rows(item, group)));

/** Uneven growth, so that a model fitted to the template finds some variation. */
const persons = (age: number, year: number, path = 0) =>
  (PERSONS[age] ?? 0) + (year - 2020) * (20 + 10 * path) * age + (year % 3) * 40;
const percent = (position: string, age: number, year: number) => {
  const shift = age === 0 ? 0 : 0.2 * (year - 2020) + 0.1 * (year % 3);
  return (SHARES[position]?.[age] ?? 0) + (position === 'SIN0' ? shift : position === 'MAR' ? -shift : 0);
};

function template(id: Template['id'], title: string, header: string, rows: Row[]): Template {
  const lines = [
    `# ${title}. Synthetic numbers: replace them with your own.`,
    header,
    ...rows.map((row) => row.join(',')),
  ];
  return { id, title, fileName: `${id}-template.csv`, csv: `${lines.join('\n')}\n` };
}

export function templates(): Template[] {
  const positions = Object.keys(SHARES);
  const future = [2025, 2030, 2035, 2040];
  const paths = [1, 2, 3].flatMap((path) => future.map((year) => ({ path, year })));
  return [
    template(
      'households',
      'Household table',
      'year,sex,age,position,count',
      each([2020, 2021, 2022, 2023, 2024, 2025], (year, { sex, label, age }) =>
        positions.map((id) => [
          year,
          sex,
          label,
          id,
          Math.round((persons(age, year) * percent(id, age, year)) / 100),
        ]),
      ),
    ),
    template(
      'population',
      'Population forecast',
      'year,sex,age,count',
      each(future, (year, { sex, label, age }) => [[year, sex, label, persons(age, year)]]),
    ),
    template(
      'population-paths',
      'Population paths',
      'path,year,sex,age,count',
      each(paths, ({ path, year }, { sex, label, age }) => [
        [path, year, sex, label, persons(age, year, year > 2025 ? path - 2 : 0)],
      ]),
    ),
    template(
      'shares',
      'Forecast of shares',
      'year,sex,age,position,share',
      each(future, (year, { sex, label, age }) =>
        positions.map((id) => [year, sex, label, id, (percent(id, age, year) / 100).toFixed(4)]),
      ),
    ),
    template(
      'transition-rates',
      'Transition rates',
      'sex,age,from,to,rate',
      each([0], (_, { sex, label, age }) =>
        RATES.map(([from, to, rates]) => [sex, label, from, to, rates[age] ?? 0]),
      ),
    ),
  ];
}
