import { unzipSync } from 'fflate';
import { packTable } from '../../data/packed-table.ts';
import { SEVEN_POSITIONS } from '../../data/positions.ts';
import { type Entry, range, sumEntries } from '../../data/table-builder.ts';
import { onGitHub, type Recipe } from '../recipe.ts';

/** By the start of the census's code. Registered partners count as married, as in the Dutch table and the file reader. */
const POSITIONS = [
  ['CH_', 'CHLD'],
  ['P1', 'SIN0'],
  ['MAR', 'MAR'],
  ['REP', 'MAR'],
  ['CSU', 'COH'],
  ['PAR1', 'SIN+'],
  ['MULTI_', 'OTHR'],
  ['PRV_UNK', 'OTHR'],
  ['IST', 'INST'],
] as const;

/** Line by line, as the file is 137 MB. It has no quoted fields. */
function* entriesOf(bytes: Uint8Array): Generator<Entry> {
  const decoder = new TextDecoder();
  let columns: number[] | undefined;
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(10, start);
    if (end < 0) end = bytes.length;
    const fields = decoder.decode(bytes.subarray(start, end)).trim().split('|');
    if (!columns) {
      columns = ['CD_SEX_LVL_1', 'CD_AGE_LVL_2', 'CD_HST_LVL_4', 'OBS_VALUE'].map((name) =>
        fields.indexOf(name),
      );
      continue;
    }
    const [sex = '', age = '', status = '', count] = columns.map((column) => fields[column]);
    yield {
      year: 2011,
      sex: ['M', 'F'].indexOf(sex),
      age: age === 'Y_LT5' ? 0 : Number(/\d+/.exec(age)?.[0]),
      position: POSITIONS.find(([code]) => status.startsWith(code))?.[1] ?? status,
      count: Number(count),
    };
  }
}

export const belgium: Recipe = {
  id: 'belgium-2011',
  title: 'Belgium, census of 2011',
  credit: 'Statbel, census 2011, HC01',
  licence: 'Statbel open data licence',
  breaks: [],
  rates: 'un:bel',
  sources: [
    {
      file: 'statbel-census-2011.zip',
      url: onGitHub(
        'weRbelgium/BelgiumStatistics',
        'b75b090d605d530f846f7f273b56c465fe5d0d5a',
        'dev/data/TF_CENSUS_2011_HC01_L_tcm325-271715.zip',
      ),
      sha256: '6c8f2f1507e7348c3497430cdac60ce3fc61a0b0698f37603e4c80594f5a36c1',
    },
  ],
  build([zip = new Uint8Array()]) {
    const [text = new Uint8Array()] = Object.values(unzipSync(zip));
    const axes = { regions: [''], years: [2011], ages: range(0, 95, 5), positions: SEVEN_POSITIONS };
    return { table: packTable(sumEntries(axes, entriesOf(text))) };
  },
};
