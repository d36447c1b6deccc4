// The share simulation against NumPy, R and the native build, on the same model and data.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findPython } from '../../scripts/setup.mjs';
import { runNatively } from '../lib/support/native.mjs';
import {
  defaultScenario,
  fastest,
  forecast,
  plainPopulation,
  race,
  report,
  resolveScenario,
  unfitted,
  withModel,
  withRuntime,
} from './support.mjs';

const [PATHS, YEARS, CHUNK] = [3000, 30, 200];
const [ROUNDS, REPEATS] = [15, 3];

/** The table in five-year groups, a row for each year, sex and age; and the tree as signs by position. */
function writeInputs(folder, { table, tree }) {
  const width = table.positions.length;
  const rows = Array.from({ length: table.years.length * 2 * 20 }, () => Array(width).fill(0));
  table.counts.forEach((count, index) => {
    const cell = Math.floor(index / width);
    rows[Math.floor(cell / table.ages.length) * 20 + Math.floor(table.ages[cell % table.ages.length] / 5)][
      index % width
    ] += count;
  });
  writeFileSync(join(folder, 'counts.csv'), `${rows.join('\n')}\n`);
  const signs = tree.map(({ of, against }) =>
    table.positions.map((id) => (of.includes(id) ? 1 : against.includes(id) ? -1 : 0)),
  );
  writeFileSync(join(folder, 'tree.csv'), `${signs.join('\n')}\n`);
}

function runScript(program, script, folder, repeats) {
  // Where these two are set, they force a slow kernel on NumPy's linear algebra.
  const { OPENBLAS_CORETYPE: _, OPENBLAS_L2_SIZE: __, ...env } = process.env;
  const output = execFileSync(program, [join(import.meta.dirname, script), folder, PATHS, YEARS, repeats], {
    encoding: 'utf8',
    env: { ...env, OMP_NUM_THREADS: '1' },
  });
  const [time, ...quantiles] = output.trim().split(/\s+/).map(Number);
  return { time, quantiles };
}

/** The largest gap between two sets of quantiles, in standard errors of a difference of two simulations. */
function disagreement(result, quantiles) {
  const gaps = result.scenario.positions.flatMap(({ id }, position) => {
    const last = result.series.find((series) => series.id === `persons.${id}`).forecast.at(-1);
    return ['p10', 'p50', 'p90'].map(
      (name, index) =>
        Math.abs(last[name] - quantiles[3 * position + index]) /
        (Math.SQRT2 * last[`${name}_error`] + 1e-5 * last.mean),
    );
  });
  return Math.max(...gaps);
}

export const yardsticks = () =>
  withRuntime(1, async (runtime) => {
    const usual = withModel(
      defaultScenario(runtime.core, await runtime.library.pack(runtime.library.firstPack)),
      'brass',
    );
    const scenario = { ...usual, fit: { ...usual.fit, breaks: [] }, population: plainPopulation('constant') };
    const { request } = await resolveScenario(runtime.library, scenario);
    const series = scenario.positions.map(({ id }) => ({ measure: { unit: 'persons', positions: [id] } }));
    runtime.core.prepare(request);
    runtime.core.select(series);
    const folder = mkdtempSync(join(tmpdir(), 'hearthcast-bench-'));
    writeInputs(folder, request);
    const quantilesOf = {};
    const script = (name, program, file) => () => {
      const { time, quantiles } = runScript(program, file, folder, REPEATS);
      quantilesOf[name] = quantiles;
      return time;
    };
    const { time, ratio } = await race(ROUNDS, {
      native: () =>
        runNatively({ request, series, paths: PATHS, probabilities: [], repeats: REPEATS }).simulationMs,
      ours: () =>
        fastest(REPEATS, () => {
          for (let first = 0; first < PATHS; first += CHUNK)
            runtime.core.simulate(first, CHUNK, {}, series.length);
        }),
      numpy: script('NumPy', findPython(), 'shares.py'),
      whole: () =>
        fastest(REPEATS, () =>
          forecast(runtime, unfitted({ ...usual, population: plainPopulation('trend') })),
        ),
      r: script('R', 'Rscript', 'shares.R'),
    });
    rmSync(folder, { recursive: true });

    report('Share simulation, WebAssembly', time('ours'), 'ms');
    report('The same, native', time('native'), 'ms');
    report('The same, float32 NumPy', time('numpy'), 'ms');
    report('The same, vectorised R', time('r'), 'ms');
    report('Speed against NumPy', ratio('numpy', 'ours'), 'times', { atLeast: 5 });
    report('Speed against R', ratio('r', 'ours'), 'times', { atLeast: 15 });
    report('Time against native', ratio('ours', 'native'), 'times', { atMost: 1.3 });
    report('Whole `brass` forecast with `trend`, fit and 35 summarised series', time('whole'), 'ms');
    report("Its speed against NumPy's share simulation alone", ratio('numpy', 'whole'), 'times', {
      atLeast: 4.5,
    });
    const result = await forecast(runtime, scenario);
    for (const [name, quantiles] of Object.entries(quantilesOf)) {
      const gap = disagreement(result, quantiles);
      report(`Largest gap between our 27 quantiles and ${name}'s`, gap, 'standard errors', { atMost: 4 });
      if (!(gap <= 4)) process.exitCode = 1;
    }
  });
