/** What a file declares is believed, nobody is counted twice, and only counts are counts. All tables are synthetic. */
import { utils, write } from '@e965/xlsx';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { createReviewer, readTable } from '../../../web/lib/read/index.ts';
import { countsOf, file, read, sum } from './helpers.ts';
import { toWorkbook } from './writers.ts';

const GROUPS = ['male,0-39', 'male,40+', 'female,0-39', 'female,40+'];

const AGES = ['0-19', '20-39', '40-59', '60+'];

/** In eight groups of sex and age, whose counts differ by turns and cancel, so that none is a sum by chance. */
function byStatus(counts, heading = 'marital status') {
  const rows = AGES.flatMap((age) =>
    [
      ['male', 1],
      ['female', -1],
    ].flatMap(([sex, sign]) =>
      counts.map(
        ([label, count], at) => `2020,${sex},${age},"${label}",${count + (at === 0 ? 35 * sign : 0)}`,
      ),
    ),
  );
  return [`year,sex,age,${heading},count`, ...rows].join('\n');
}

const totalOf = async (reading) => sum((await reading).table.counts);

const pcAxis = (keywords, data) =>
  read(
    `CHARSET="ANSI";\nCONTENTS="Population";\nUNITS="persons";\n${keywords}\nVALUES("sex")="men","women";\nVALUES("age")="0-39","40+";\nDATA=\n${data};`,
  );

describe('declared structure', () => {
  test('two places of one name stay apart, by their codes', async () => {
    const rows = [
      ['0101', 100],
      ['0207', 300],
    ].flatMap(([code, count]) => GROUPS.map((group) => `${code},Newton,2020,${group},${count}`));
    const { table } = await read(['region code,region,year,sex,age,count', ...rows].join('\n'));
    expect(table.regions.map((region) => sum(countsOf(table, { region })))).toEqual([400, 1200]);
  });

  test('a PC-Axis total with any label is known by ELIMINATION', async () => {
    const keywords = `STUB="tenure","sex","age";\nHEADING="year";\nVALUES("year")="2020";\nVALUES("tenure")="Whichever","Owned","Rented";\nELIMINATION("tenure")="Whichever";`;
    expect(await totalOf(pcAxis(keywords, '305 305 305 305 200 200 200 200 100 100 100 100'))).toBe(1220);
  });

  test('PC-Axis TIMEVAL gives years that have no VALUES', async () => {
    const { table } = await pcAxis(
      `STUB="sex","age";\nHEADING="time";\nTIMEVAL("time")=TLIST(A1,"2018"-"2020");`,
      '101 102 103 '.repeat(4),
    );
    expect([table.years, sum(countsOf(table, { year: 2020 }))]).toEqual([[2018, 2019, 2020], 412]);
  });

  test('JSON-stat `child` and `status` give the parts and the break', async () => {
    const category = (codes, more = {}) => ({ category: { index: codes, ...more } });
    const dataset = {
      version: '2.0',
      class: 'dataset',
      id: ['region', 'sex', 'age', 'year'],
      size: [3, 2, 2, 2],
      role: { geo: ['region'], time: ['year'] },
      dimension: {
        region: category(['Shire', 'Upton', 'Lowton'], { child: { Shire: ['Upton', 'Lowton'] } }),
        sex: category(['male', 'female']),
        age: category(['0-39', '40+']),
        year: category(['2019', '2020']),
      },
      value: [910, 300, 600].flatMap((count) => Array(8).fill(count)),
      status: { 9: 'b' },
    };
    const { table } = await readTable([file(JSON.stringify(dataset), 'a.json')]);
    expect([table.regions, table.breaks]).toEqual([
      ['Upton', 'Lowton'],
      [{ region: 'Upton', years: [2020] }],
    ]);
  });

  test('SDMX has a multiplier and a status in each row', async () => {
    const rows = ['M,Y_LT40', 'M,Y_GE40', 'F,Y_LT40', 'F,Y_GE40'].flatMap((group) => [
      `${group},2019,2500,0,A`,
      `${group},2020,2.6,3,B`,
    ]);
    const { table } = await read(['SEX,AGE,TIME_PERIOD,OBS_VALUE,UNIT_MULT,OBS_STATUS', ...rows].join('\n'));
    expect([countsOf(table, { sex: 'male' }), table.breaks[0].years]).toEqual([
      [2500, 2500, 2600, 2600],
      [2020],
    ]);
  });

  test('dates of a workbook that counts from 1904', async () => {
    const book = utils.book_new();
    const rows = GROUPS.map((group) => [{ t: 'n', v: 42369, z: 'yyyy-mm-dd' }, ...group.split(','), 500]);
    utils.book_append_sheet(book, utils.aoa_to_sheet([['date', 'sex', 'age', 'count'], ...rows]), 'Data');
    book.Workbook = { WBProps: { date1904: true } };
    for (const bookType of ['xlsx', 'xls']) {
      const bytes = new Uint8Array(write(book, { type: 'array', bookType }));
      expect((await readTable([file(bytes, `a.${bookType}`)])).table.years, bookType).toEqual([2020]);
    }
  });
});

describe('nobody is counted twice', () => {
  test.each([
    'of which: separated',
    'Married, of which separated',
    'darunter getrennt lebend',
    'dont séparés',
    'waarvan gescheiden van tafel en bed',
    'varav separerade',
    'heraf separerede',
    'de los cuales separados',
    '   Separated',
  ])('“%s”', async (label) => {
    expect(
      await totalOf(
        read(
          byStatus([
            ['Never married', 400],
            ['Married', 500],
            [label, 30],
            ['Widowed', 100],
          ]),
        ),
      ),
    ).toBe(8000);
  });

  test('but the French “dont” that means “whose” is a position', async () => {
    const counts = [
      ['Célibataires', 400],
      ['Mariés', 500],
      ['Personnes dont la situation est autre', 30],
      ['Veufs', 100],
    ];
    expect(await totalOf(read(byStatus(counts)))).toBe(8240);
  });

  test('“ever married”, where random rounding keeps it from adding up', async () => {
    const counts = [
      ['Never married', 400],
      ['Ever married', 605],
      ['Married', 450],
      ['Divorced', 80],
      ['Widowed', 70],
    ];
    expect(await totalOf(read(byStatus(counts)))).toBe(8000);
  });

  test('summary age groups', async () => {
    const ages = [
      ['0-14', 150],
      ['15-39', 300],
      ['15-64', 655],
      ['40-64', 350],
      ['65+', 200],
      ['85+', 20],
      ['18+', 810],
    ];
    const { table } = await read(
      [
        'year,sex,age,count',
        ...['male', 'female'].flatMap((sex) => ages.map((row) => `2020,${sex},${row}`)),
      ].join('\n'),
    );
    expect([table.ages, sum(table.counts)]).toEqual([[0, 15, 40, 65], 2000]);
  });
});

describe('counts are counts', () => {
  const withColumns = (names, values) =>
    read([`year,sex,age,${names}`, ...GROUPS.map((group) => `2020,${group},${values}`)].join('\n'));

  test.each([
    ['Estimate,Lower 95% limit,Upper 95% limit', '1000,950,1050'],
    ['Margin of error,Population', '50,1000'],
    ['Persons,Rate per 1000', '1000,250'],
    ['Anzahl,Konfidenzintervall Untergrenze', '1000,950'],
    ['Population (thousands)', '1.0'],
    ['count', '1000¹'],
    ['count', '1000 [note 3]'],
  ])('%s: %s', async (names, values) => {
    expect(await totalOf(withColumns(names, values))).toBe(4000);
  });

  test('rates alone are refused', async () => {
    await expect(withColumns('Rate per 1000 inhabitants', '250.5')).rejects.toThrow(/rates/);
  });

  test('a raised run in a workbook is a footnote', async () => {
    const parts = unzipSync(
      await toWorkbook({
        Data: [
          ['year', 'sex', 'age', 'count'],
          ...GROUPS.map((group) => [2020, ...group.split(','), 'RAISED']),
        ],
      }),
    );
    const strings = new TextDecoder().decode(parts['xl/sharedStrings.xml']);
    parts['xl/sharedStrings.xml'] = strToU8(
      strings.replace(
        /<t[^>]*>RAISED<\/t>/,
        '<r><t>2500</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>',
      ),
    );
    expect(await totalOf(readTable([file(zipSync(parts), 'a.xlsx')]))).toBe(10_000);
  });
});

test('censuses with different age groups keep everybody, in the groups that all share', async () => {
  const census = (year, ages) =>
    ['male', 'female'].flatMap((sex) => ages.map((age) => `${year},${sex},${age},${1200 / ages.length}`));
  const text = [
    'year,sex,age,count',
    ...census(2001, ['0-9', '10-19', '20-59', '60+']),
    ...census(2011, ['0-4', '5-19', '20-39', '40-59', '60-79', '80+']),
  ].join('\n');
  for (const options of [{}, { marks: { absent: 'zero' } }]) {
    const { table } = await read(text, options);
    expect([table.ages, countsOf(table, { sex: 'male' })]).toEqual([
      [0, 20, 60],
      [600, 300, 300, 400, 400, 400],
    ]);
  }
});

test('a closed last age group keeps its end', async () => {
  const { table } = await read(
    [
      'year,sex,age,count',
      ...['male', 'female'].flatMap((sex) => ['16-24', '25-29'].map((age) => `2020,${sex},${age},500`)),
    ].join('\n'),
  );
  expect([table.ages, table.oldest]).toEqual([[16, 25], 29]);
});

describe('ordinary files', () => {
  const ROWS = [
    ['year', 'sex', 'age', 'count'],
    ...GROUPS.map((group, at) => [2020, ...group.split(','), 1000 + at]),
  ];

  test.each(['xls', 'ods'])('%s', async (bookType) => {
    const book = utils.book_new();
    utils.book_append_sheet(book, utils.aoa_to_sheet([['Notes'], ['Made up for a test']]), 'Cover');
    utils.book_append_sheet(book, utils.aoa_to_sheet(ROWS), 'Data');
    const { table } = await readTable([
      file(new Uint8Array(write(book, { type: 'array', bookType })), `a.${bookType}`),
    ]);
    expect([...table.counts]).toEqual([1000, 1001, 1002, 1003]);
  });

  test('a zip whose data lies among notes', async () => {
    const zip = zipSync({
      'readme.txt': strToU8('About this table.\nMade up, for a test.'),
      'meta.csv': strToU8('key,value\ntitle,Test'),
      'data.csv': strToU8(ROWS.join('\n')),
    });
    expect(await totalOf(readTable([file(zip, 'a.zip')]))).toBe(4006);
  });

  test('the labels of the Australian and British censuses, and of the Finnish register', async () => {
    const positionsOf = async (labels) =>
      (
        await read(
          byStatus(
            labels.map((label, at) => [label, Math.round(1000 * 1.37 ** at)]),
            'household position',
          ),
        )
      ).table.positions.toSorted();
    expect(
      await positionsOf([
        'Husband or wife in a registered marriage',
        'Partner in de facto marriage',
        'Lone parent',
        'Child under 15',
        'Lone person',
        'Group household member',
      ]),
    ).toEqual(['CHLD', 'COH', 'MAR', 'OTHR', 'SIN+', 'SIN0']);
    expect(await positionsOf(['Household Reference Person', 'Not a Household Reference Person'])).toEqual([
      'HEAD',
      'NONHEAD',
    ]);
    expect(
      await positionsOf([
        'Spouse without children',
        'Spouse with children',
        'Cohabiting partner without children',
        'Cohabiting partner with children',
        'Father/mother without spouse',
        'Child',
        'Not belonging to a family, living alone',
        'Not belonging to a family, not living alone',
        'Institutional population and unclassified',
      ]),
    ).toEqual(['CHLD', 'COH+', 'COH0', 'INST', 'MAR+', 'MAR0', 'OTHR', 'SIN+', 'SIN0']);
  });
});

describe('an implausible result gets a warning that names the place', () => {
  const warningsOf = async (rows) =>
    (
      await createReviewer([
        file(
          [
            'region,year,sex,age,position,count',
            ...rows.flatMap(([year, position, count]) =>
              GROUPS.map((group) => `Upton,${year},${group},${position},${count}`),
            ),
          ].join('\n'),
        ),
      ])()
    ).warnings.join();

  test.each([
    [
      [
        [2019, 'ALL', 5000],
        [2020, 'ALL', 11_000],
      ],
      /Upton.*2020|2020.*Upton/,
    ],
    [
      [
        [2019, 'SIN0', 0],
        [2019, 'MAR', 5000],
        [2020, 'SIN0', 1000],
        [2020, 'MAR', 4000],
      ],
      /Upton/,
    ],
    [[[2020, 'ALL', 3]], /12/],
  ])('%j', async (rows, words) => {
    expect(await warningsOf(rows)).toMatch(words);
  });

  test('and an ordinary one gets none', async () => {
    expect(
      await warningsOf([
        [2019, 'ALL', 5000],
        [2020, 'ALL', 5100],
      ]),
    ).toBe('');
  });
});
