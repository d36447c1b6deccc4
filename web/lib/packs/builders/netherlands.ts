import { parquetReadObjects } from 'hyparquet';
import Papa from 'papaparse';
import { packTable } from '../../data/packed-table.ts';
import { NINE_POSITIONS } from '../../data/positions.ts';
import { type Entry, range, sumEntries } from '../../data/table-builder.ts';
import { onGitHub, type Recipe } from '../recipe.ts';

type Row = Record<string, unknown>;

/** StatLine numbers its columns. The ones that are missing here are subtotals. */
const POSITION_OF_COLUMN: Record<string, string> = {
  3: 'CHLD',
  4: 'SIN0',
  6: 'COH0',
  7: 'MAR0',
  8: 'COH+',
  9: 'MAR+',
  10: 'SIN+',
  11: 'OTHR',
  12: 'INST',
};

const PROVINCES = [
  'Groningen',
  'Fryslân',
  'Drenthe',
  'Overijssel',
  'Flevoland',
  'Gelderland',
  'Utrecht',
  'Noord-Holland',
  'Zuid-Holland',
  'Zeeland',
  'Noord-Brabant',
  'Limburg',
];

/** Statistics Netherlands changed how it derives households in these years. */
const BREAKS = [2011, 2014];

/** In these two tables a blank or a dot is a combination that does not occur. */
function entriesOf(row: Row, place: Omit<Entry, 'position' | 'count' | 'year'>): Entry[] {
  const year = Number.parseInt(String(row.Perioden), 10);
  return Object.entries(row).flatMap(([column, value]) => {
    const position = POSITION_OF_COLUMN[column.split('_')[1] ?? ''];
    return position
      ? [{ ...place, year, position, count: String(value).trim() === '.' ? 0 : Number(value) }]
      : [];
  });
}

export const netherlands: Recipe = {
  id: 'netherlands',
  title: 'Netherlands',
  credit: 'Statistics Netherlands, table 37620',
  licence: 'CC BY 4.0',
  breaks: BREAKS,
  rates: 'un:nld',
  sources: [
    {
      file: 'cbs-37620.parquet',
      url: onGitHub(
        'David-Kraakman/onegov2_uvateam',
        '945a16a75cb9a562eac42a3b6f7d30cc3e11381f',
        'data/37620.parquet',
      ),
      sha256: 'c105951b35358a2df6b6997ff61f7c59cc72d0177ad28519ae23cd934e94dd86',
    },
  ],
  async build([bytes]) {
    const rows: Row[] = await parquetReadObjects({ file: new Uint8Array(bytes ?? []).buffer });
    const entries = rows.flatMap((row) => {
      const sex = ['Mannen', 'Vrouwen'].indexOf(String(row.Geslacht));
      const age = Number.parseInt(String(row.Leeftijd), 10);
      return sex < 0 || Number.isNaN(age) ? [] : entriesOf(row, { sex, age });
    });
    const axes = { regions: [''], years: range(1995, 2025), ages: range(0, 95), positions: NINE_POSITIONS };
    return { table: packTable(sumEntries(axes, entries)) };
  },
};

export const dutchProvinces: Recipe = {
  id: 'dutch-provinces',
  title: 'Dutch provinces',
  credit: 'Statistics Netherlands, table 71488ned',
  licence: 'CC BY 4.0',
  breaks: BREAKS,
  sources: [
    {
      file: 'cbs-71488ned.csv',
      url: onGitHub(
        'Daan-Blok/ProgrammingForEconomists',
        '22d1c3a477a4b897cf79e4cb455a3b4ffedec769',
        '71488ned_UntypedDataSet_05062025_175816.csv',
      ),
      sha256: 'd995e5f3673b161fae40e65629fc6906a50ac08287cd2d48451a45ec93236d7d',
    },
  ],
  build([bytes]) {
    const rows = Papa.parse<Row>(new TextDecoder().decode(bytes), {
      header: true,
      skipEmptyLines: true,
    }).data;
    const entries = rows.flatMap((row) => {
      const sex = [3000, 4000].indexOf(Number(row.Geslacht));
      const region = PROVINCES[Number(/^PV(\d+)/.exec(String(row.RegioS))?.[1]) - 20];
      // 70100 is 0-4 and 71900 is 90-94; 22000 is 95+ and 10000 the total.
      const code = Number(row.Leeftijd);
      const age = code === 22000 ? 95 : ((code - 70100) / 100) * 5;
      return sex < 0 || !region || age < 0 ? [] : entriesOf(row, { region, sex, age });
    });
    const axes = {
      regions: PROVINCES,
      years: range(2000, 2024),
      ages: range(0, 95, 5),
      positions: NINE_POSITIONS,
    };
    return { table: packTable(sumEntries(axes, entries)) };
  },
};
