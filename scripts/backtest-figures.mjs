// Prints the models’ scores for docs/backtests.md, after npm run build. With a folder that holds
// cbs-forecast-<year>.csv, by default ../shared/data/reference, it compares those forecasts too.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { ROOT } from './shell.mjs';

const built = (/** @type {string} */ name) => import(pathToFileURL(join(ROOT, 'dist/lib', name)).href);
/** @type {typeof import('../web/lib/index.ts')} */
const { backtest, coverageAt, defaultScenario, forecast, householdError, plainPopulation, withFit } =
  await built('index.js');
/** @type {typeof import('../web/cli/node-runtime.ts')} */
const { openRuntime } = await built('node.js');

const runtime = await openRuntime();
const reference = process.argv[2] ?? join(ROOT, '../shared/data/reference');
const percent = (/** @type {number} */ part, digits = 0) =>
  Number.isNaN(part) ? '–' : (100 * part).toFixed(digits);
const whole = (/** @type {number} */ count) => Math.round(count).toLocaleString('en-GB');

/** @param {string} title @param {string[]} columns @param {(string | number)[][]} rows */
function printTable(title, columns, rows) {
  const lines = [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

/** All of a pack's regions together. @param {string} pack @param {'observed' | 'trend'} population */
async function league(pack, population) {
  const dataset = await runtime.library.pack(pack);
  const results = [];
  for (const region of dataset.table.regions)
    results.push(
      await backtest(runtime, defaultScenario(runtime.core, dataset, region), {
        population,
        horizons: [5, 10, 15],
      }),
    );
  const all = results.flatMap(({ models }) => models);
  const rows = [...new Set(all.map(({ model }) => model))].map((id) => {
    const scores = runtime.core.poolScores(all.flatMap(({ model, scores }) => (model === id ? scores : [])));
    const atTen = scores.filter(({ horizon }) => horizon === 10);
    return [
      `\`${id}\``,
      scores.map(({ misplaced }) => percent(misplaced, 2)).join(' / '),
      scores.map((score) => percent(coverageAt(score, 0.8))).join(' / '),
      ...atTen.flatMap((score) => [
        [0.5, 0.95].map((level) => percent(coverageAt(score, level))).join(' / '),
        whole(score.intervalScore),
        whole(score.crps),
        ['', 'one_person'].map((type) => percent(householdError(score, type), 2)).join(' / '),
      ]),
    ];
  });
  printTable(
    `${pack}, population ${population}`,
    [
      'model',
      'misplaced at 5 / 10 / 15 years, %',
      'inside 80% at 5 / 10 / 15',
      'inside 50% / 95% at 10',
      'interval score at 10',
      'CRPS at 10',
      'error in all / one-person households at 10, %',
    ],
    rows,
  );
}

/** An official forecast, beside ours from its first year and from the year before. @param {string} file */
async function compareOfficial(file) {
  /** @type {Record<string, string>[]} */
  const records = Papa.parse(readFileSync(join(reference, file), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  }).data;
  const dataset = await runtime.library.pack('netherlands');
  const usual = defaultScenario(runtime.core, dataset);
  // The UN's rates were published after these origins, and would tell the forecast what was to come.
  const scenario = { ...usual, population: plainPopulation('trend') };
  const origin = Number.parseInt(records[0]?.period ?? '', 10);
  const last = scenario.fit.to;
  const official = records.find(({ period }) => period?.startsWith(`${last}`));
  const alone = Number(official?.eenpersoonshuishoudens);
  const ours = [];
  for (const jumpOff of [origin, origin - 1])
    ours.push(await forecast(runtime, { ...withFit(scenario, scenario.fit.from, jumpOff), to: last }));
  const officialValues = {
    households: alone + Number(official?.meerpersoonshuishoudens),
    'households.one_person': alone,
  };
  const rows = [];
  for (const [id, value] of Object.entries(officialValues)) {
    const fans = ours.flatMap(({ series }) => series.filter((one) => one.id === id));
    const ends = fans.flatMap((fan) => fan.forecast.slice(-1));
    const thousands = (/** @type {number} */ count) => whole(count / 1000);
    rows.push([
      `\`${id}\``,
      thousands(fans[0]?.observed.at(-1)?.value ?? Number.NaN),
      thousands(value),
      ...ends.map(({ p10, p50, p90 }) => `${thousands(p50)} (${thousands(p10)} to ${thousands(p90)})`),
    ]);
  }
  printTable(
    file,
    [
      `thousands in ${last}`,
      'observed',
      `official, ${origin}`,
      `ours from ${origin}`,
      `ours from ${origin - 1}`,
    ],
    rows,
  );
}

try {
  await league('netherlands', 'observed');
  await league('netherlands', 'trend');
  await league('dutch-provinces', 'observed');
  await league('sweden-marital', 'observed');
  for (const file of existsSync(reference) ? readdirSync(reference) : [])
    if (/^cbs-forecast-\d{4}\.csv$/.test(file)) await compareOfficial(file);
} finally {
  await runtime.close();
}
