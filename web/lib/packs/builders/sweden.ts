import Papa from 'papaparse';
import { packTable } from '../../data/packed-table.ts';
import { range, sumEntries } from '../../data/table-builder.ts';
import { onGitHub, type Recipe } from '../recipe.ts';

const STATES: Record<string, string> = {
  ogifta: 'never_married',
  gifta: 'married',
  skilda: 'divorced',
  'änkor/änklingar': 'widowed',
};

export const swedenMarital: Recipe = {
  id: 'sweden-marital',
  title: 'Sweden, marital status',
  credit: 'Statistics Sweden, population by marital status, age and sex',
  licence: 'CC0',
  breaks: [],
  rates: 'un:swe',
  sources: [
    {
      file: 'scb-marital-status.csv',
      url: onGitHub(
        'Jasuni69/Population-app',
        'cf33f7f3668c6e6c475cd820fcbbcfac556480d1',
        'cleaned_folkm%C3%A4ngd_data.csv',
      ),
      sha256: 'eaf62ba4239d20bd404ee17072fead26efe14ccc820d87926246a7658aa40284',
    },
  ],
  build([bytes]) {
    const rows = Papa.parse<string[]>(new TextDecoder().decode(bytes), { skipEmptyLines: true }).data.slice(
      1,
    );
    const entries = rows.map(([, state = '', age = '', sex = '', year, count]) => ({
      // Counts are at 31 December.
      year: Number(year) + 1,
      sex: ['män', 'kvinnor'].indexOf(sex),
      age: Number.parseInt(age, 10),
      position: STATES[state] ?? state,
      count: Number(count),
    }));
    const axes = {
      regions: [''],
      years: range(1969, 2024),
      ages: range(0, 95),
      positions: Object.values(STATES),
    };
    return { table: packTable(sumEntries(axes, entries)) };
  },
};
