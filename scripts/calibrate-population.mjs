// Compares the calibration `un` with the UN's bounds, and fits the two free scales of `danish`.
// Needs the WebAssembly build and the UN's source files: node scripts/calibrate-population.mjs [ISO...]
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

/** @type {{ module: typeof import('../tests/lib/packs/un-support.ts') }} */
const { module: un } = await runnerImport(
  fileURLToPath(new URL('../tests/lib/packs/un-support.ts', import.meta.url)),
);
const PATHS = 10_000;
const DANISH_JUMP_OFF = 2011;
const DANISH_CVS = [0.01, 0.028, 0.053];

if (!un.HAS_SOURCES) {
  console.error("The UN's source files are not at hand. Set HEARTHCAST_DATA to the folder that holds un/.");
  process.exit(1);
}

const named = process.argv.slice(2);
console.log('Ours over the UN in 2054\ncountry,median,width,fertility,male,female,migration');
for (const iso of named.length > 0 ? named : ['nld', 'dnk', 'fin', 'nor', 'jpn', 'ner', 'qat', 'isl'])
  console.log([iso, ...Object.values(un.againstUn(iso, PATHS)).map((ratio) => ratio.toFixed(3))].join());

/** After 10, 20 and 30 years. @param {number} fertility @param {number} mortality @param {number} migration */
function danishCvs(fertility, mortality, migration) {
  const uncertainty = { fertility, mortality, migration };
  const { population } = un.forecast('dnk', PATHS, { calibration: 'danish', uncertainty }, DANISH_JUMP_OFF);
  return [10, 20, 30].map((ahead) => un.summary(population, ahead).cv);
}

/** Each variance as a part of its target. @param {number[]} cvs */
const parts = (cvs) => cvs.map((cv, index) => (cv / (DANISH_CVS[index] ?? 1)) ** 2);
/** @param {number[]} a @param {number[]} b */
const dot = (a, b) => a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);

// The sources are independent, so their variances add: least squares gives the two squared factors.
const births = parts(danishCvs(1, 0, 0));
const migrants = parts(danishCvs(0, 0, 1));
const left = parts(danishCvs(0, 1, 0)).map((part) => 1 - part);
const determinant = dot(births, births) * dot(migrants, migrants) - dot(births, migrants) ** 2;
/** @param {number[]} own @param {number[]} other */
const factor = (own, other) =>
  Math.sqrt((dot(own, left) * dot(other, other) - dot(other, left) * dot(own, other)) / determinant).toFixed(
    3,
  );

console.log(
  `\nDanish CVs in per cent: ${danishCvs(1, 1, 1)
    .map((cv) => (100 * cv).toFixed(2))
    .join(', ')}`,
);
console.log(
  `The best fit multiplies kDanishFertilityScale by ${factor(births, migrants)} and kDanishMigrationScale by ${factor(migrants, births)}, in core/population/calibration.cpp.`,
);
