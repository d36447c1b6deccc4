import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { NINE_POSITIONS } from '../../../web/lib/data/positions.ts';
import { CLI, hearthcast, rowsOf, scratch } from '../support/cli.ts';
import { syntheticTable, tidyCsv } from '../support/tables.ts';

const folder = scratch();
const csv = tidyCsv(syntheticTable({ positions: ['HEAD', 'NONHEAD'], regions: ['Zuid', 'Fryslân'] }));
const regional = folder.write('regions.csv', csv);
const quick = ['exampleland', '--paths', '40', '--to', '2030'];

test('forecast prints its columns from the jump-off year, as CSV or JSON, on any number of workers', async () => {
  const { stdout } = await hearthcast(['forecast', ...quick, '--workers', '1']);
  expect(stdout).toMatch(/^year,series,mean,cv,p2.5,p10,p50,p90,p97.5\n2025,population,/);
  expect((await hearthcast(['forecast', ...quick, '--workers', '3'])).stdout).toBe(stdout);
  expect(JSON.parse((await hearthcast(['forecast', ...quick, '--format', 'json'])).stdout)).toEqual(
    await rowsOf('forecast', ...quick),
  );
});

test('household types sum to all households', async () => {
  const last = (await rowsOf('forecast', ...quick)).filter(({ year }) => year === 2030);
  const types = last.filter(({ series }) => series.startsWith('households.'));
  expect(types.map(({ series }) => series.slice(11))).toEqual([
    'one_person',
    'married',
    'cohabiting',
    'lone_parent',
    'other',
  ]);
  expect(
    types.reduce((sum, { mean }) => sum + mean, 0) / last.find(({ series }) => series === 'households').mean,
  ).toBeCloseTo(1, 6);
});

test('point shares sum to one in every group', async () => {
  const rows = await rowsOf('shares', ...quick);
  expect(Object.keys(rows[0]).join()).toBe('year,sex,age,position,point,p10,p50,p90');
  expect(rows).toHaveLength(6 * 2 * 20 * 9);
  for (let start = 0; start < rows.length; start += 9)
    expect(rows.slice(start, start + 9).reduce((sum, { point }) => sum + point, 0)).toBeCloseTo(1, 6);
});

test.each([
  ['estimates', 'fraction,group,parameter,value'],
  ['curves', 'fraction,group,curve,x,value'],
  ['residuals', 'fraction,year,sex,age,observed,fitted,residual'],
  ['variance', 'year,series,population,shares,innovation,drift,fit'],
  ['couples', 'year,series,mean,cv,p2.5,p10,p50,p90,p97.5'],
])('fit --show %s', async (part, columns) => {
  expect(
    Object.keys((await rowsOf('fit', ...quick, '--model', 'lee-carter', '--show', part))[0]).join(),
  ).toBe(columns);
});

test('read gives back a tidy table', async () => {
  expect((await hearthcast(['read', regional])).stdout).toBe(csv);
});

test('a link and a project file carry the table and every option', async () => {
  const options = [
    regional,
    '--region',
    'fryslan',
    '--model',
    'rwd',
    '--trend-years',
    '4@1',
    '--age-correlation',
    '1',
    '--seed',
    '9',
    '--paths',
    '30',
  ];
  const expected = (await hearthcast(['forecast', ...options])).stdout;
  const link = await hearthcast(['link', ...options]);
  expect(link.stderr).toMatch(/contains your table/);
  const project = folder.write('project.json', (await hearthcast(['link', ...options, '--project'])).stdout);
  for (const input of [link.stdout.trim(), project, folder.write('link.txt', link.stdout)])
    expect(await hearthcast(['forecast', input])).toMatchObject({
      stdout: expected,
      stderr: expect.stringMatching(/Reproduced exactly/),
    });
});

test('a supplied point path is followed', async () => {
  const future = syntheticTable({ positions: ['HEAD', 'NONHEAD'], years: [2030] });
  future.counts = future.counts.map((_, index) => (index % 2 ? 0.25 : 0.75));
  const rows = await rowsOf(
    'shares',
    regional,
    '--region',
    'Zuid',
    '--to',
    '2030',
    '--paths',
    '50',
    '--point-path',
    folder.write('official.csv', tidyCsv(future)),
  );
  const row = rows.find(({ year, age, position }) => year === 2030 && age === '40-44' && position === 'HEAD');
  expect(row.point).toBeCloseTo(0.75, 3);
  expect(row.p90).toBeGreaterThan(row.p10);
});

test('own trees, mergers, age limits and capacity reach the forecast', async () => {
  const options = [
    '--positions',
    'seven',
    '--merge',
    'PAIR=COH,MAR',
    '--age-limit',
    'INST=70+',
    '--capacity',
    '2030=50000',
    '--model',
    'brass',
  ];
  const tree =
    'CHLD | SIN0,PAIR,SIN+,OTHR,INST fixed; PAIR | SIN0,SIN+,OTHR,INST; SIN0,SIN+ | OTHR,INST; SIN0 | SIN+; OTHR | INST';
  const rows = await rowsOf('shares', ...quick, ...options, '--tree', tree);
  expect(
    rows.filter(({ position, age }) => position === 'INST' && age === '65-69').map(({ p90 }) => p90),
  ).toEqual(Array(12).fill(0));
  expect(
    (await rowsOf('forecast', ...quick, ...options)).findLast(({ series }) => series === 'persons.INST').mean,
  ).toBeCloseTo(50_000, 0);
});

test.each([
  [['forecast', 'nowhere'], /neither a file nor an installed data pack/],
  [['forecast', 'absent.csv'], /Cannot read absent.csv: there is no such file/],
  [['forecast', regional], /Choose one with --region: Zuid, Fryslân/],
  [['forecast', regional, '--region', 'Noord'], /no region "Noord"/],
  [['forecast', 'exampleland', '--paths', '0'], /--paths.*between 1 and 100000/],
  [['forecast', 'exampleland', '--model', 'magic'], /Allowed choices are .*brass/],
  [['forecast', 'exampleland', '--fit', '1980:2010'], /covers 1995 to 2025/],
  [['forecast', 'exampleland', '--to', '2020'], /between 2026 and 2125/],
  [['forecast', 'exampleland', '--tree', 'oak'], /no tree "oak"/],
  [['forecast', 'exampleland', '--trend-years', '5@99'], /no fraction "99"/],
  [['forecast', 'http://localhost/#h1.abc'], /cut off/],
  [['forecast', 'exampleland', '--years', '2000:2005'], /corrections are for a table file/],
  [['forecast', 'exampleland', '--add', regional], /corrections are for a table file/],
  [
    ['forecast', 'exampleland', '--tree', 'keilman-2016', '--positions', 'nine'],
    /does not fit the positions/,
  ],
  [
    ['forecast', 'exampleland', '--errors', 'none', '--errors-from', 'exampleland'],
    /cannot go with --errors none/,
  ],
  [
    ['forecast', 'exampleland', '--point-path', regional],
    /regions.csv has the regions Zuid, Fryslân, but the forecast is for a table without/,
  ],
  [['backtest', 'exampleland', '--shift-fertility', '1'], /no vital rates/],
])('a refusal is one message and no output (%#)', async (parameters, message) => {
  const { status, stdout, stderr } = await hearthcast(parameters);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr.trim()).not.toContain('\n');
});

test.each(['forecast', 'shares', 'fit', 'paper', 'read', 'link', 'serve', 'data'])(
  '%s has help',
  async (name) => {
    expect((await hearthcast([name, '--help'])).stdout).toContain(`Usage: hearthcast ${name}`);
  },
);

test('serve gives the page and nothing outside it', async () => {
  const server = spawn('node', [CLI, 'serve', '--port', '0']);
  try {
    const port = /localhost:(\d+)/.exec(String(await once(server.stdout, 'data')))[1];
    const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
    expect(await (await get('/')).text()).toContain('<title>Hearthcast');
    for (const path of ['/..%2F..%2Fpackage.json', '/packs/..%2Fpackage.json', '/%E0%A4%A'])
      expect((await get(path)).status).toBe(404);
    expect((await hearthcast(['serve', '--port', port])).stderr).toMatch(/is in use/);
  } finally {
    server.kill();
  }
});

test('every command that simulates passes on the warnings of the fit', async () => {
  const short = [...quick, '--fit', '2022:2025'];
  for (const command of [
    ['paths'],
    ['population'],
    ['fit', '--show', 'variance'],
    ['fit', '--show', 'couples'],
  ])
    expect((await hearthcast([...command, ...short])).stderr, command.join()).toMatch(
      /only 3 of the 5 years/,
    );
});

test('an option that the model does not read is pointed out', async () => {
  const notices = async (model) =>
    (await hearthcast(['fit', ...quick, '--sexes', 'apart', '--model', model])).stderr;
  expect(await notices('rwd')).toMatch(/--sexes has no effect with --model rwd/);
  expect(await notices('brass')).not.toMatch(/no effect/);
});

test('a tree file may be saved as UTF-16', async () => {
  const tree = 'HEAD | NONHEAD fixed';
  const shares = (given) => rowsOf('shares', regional, '--region', 'Zuid', '--paths', '8', '--tree', given);
  expect(await shares(folder.write('tree.txt', Buffer.from(`\ufeff${tree}`, 'utf16le')))).toEqual(
    await shares(tree),
  );
});

test('all regions can borrow their errors from Exampleland, which needs a worker to load', async () => {
  const towns = folder.write(
    'towns.csv',
    tidyCsv(syntheticTable({ positions: NINE_POSITIONS, regions: ['A', 'B'] })),
  );
  const options = [
    '--region',
    'A',
    '--model',
    'rwd',
    '--errors-from',
    'exampleland',
    '--paths',
    '8',
    '--project',
  ];
  const project = folder.write('borrowed.json', (await hearthcast(['link', towns, ...options])).stdout);
  const rows = await rowsOf('forecast', project, '--all-regions', '--workers', '1');
  expect([...new Set(rows.map(({ region }) => region))]).toEqual(['A', 'B']);
});

test('a back-test applies the options to each of its models', async () => {
  const common = [
    'backtest',
    'exampleland',
    '--origins',
    '2019:2020',
    '--horizons',
    '5',
    '--paths',
    '40',
    '--coherence',
    'on',
    '--distribution',
    'normal',
  ];
  const alone = [
    ...(await rowsOf(...common, '--model', 'rwd')),
    ...(await rowsOf(...common, '--model', 'multistate', '--turnover', '0.05')),
  ];
  expect(await rowsOf(...common, '--models', 'rwd,multistate', '--turnover', '0.05')).toEqual(alone);
});
