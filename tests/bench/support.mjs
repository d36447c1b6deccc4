import { withFractions } from '../../dist/lib/index.js';
import { openRuntime } from '../../dist/lib/node.js';

export * from '../../dist/lib/index.js';

/** The shortest of several runs, in milliseconds, which is the least disturbed by other work. */
export async function fastest(repeats, work) {
  let best = Infinity;
  for (let run = 0; run < repeats; run++) {
    const started = performance.now();
    await work(run);
    best = Math.min(best, performance.now() - started);
  }
  return best;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * Runs the contestants in turn, round after round, so that a machine whose speed varies treats them alike.
 * Each gives its time. A `time` or `ratio` is a pair: that of the best rounds, and the median of all.
 */
export async function race(rounds, contestants) {
  const all = [];
  for (let round = 0; round < rounds; round++) {
    const times = {};
    for (const [name, run] of Object.entries(contestants)) times[name] = await run();
    all.push(times);
  }
  const best = (name) => Math.min(...all.map((times) => times[name]));
  return {
    time: (name) => [best(name), median(all.map((times) => times[name]))],
    ratio: (name, other) => [
      best(name) / best(other),
      median(all.map((times) => times[name] / times[other])),
    ],
  };
}

let changes = 0;
/** The same work, with a change to an unused option that keeps the workers from reusing their last fit. */
export const unfitted = (scenario) => withFractions(scenario, { driftSd: 1e-6 * ++changes });

export function report(what, result, unit, { atLeast, atMost } = {}) {
  const each = (describe) => {
    const [best, typical] = [result].flat().map(describe);
    return typical === undefined ? best : `${best} (median: ${typical})`;
  };
  const figure = (value) =>
    `${value >= 100 ? Math.round(value).toLocaleString('en-GB') : value.toPrecision(3)} ${unit}`;
  const verdict = (value) => (value >= atLeast || value <= atMost ? 'met' : 'MISSED');
  const target = atLeast === undefined ? atMost && `at most ${atMost}` : `at least ${atLeast}`;
  console.log(`| ${what} | ${each(figure)} | ${target ? `${target}: ${each(verdict)}` : ''} |`);
}

export async function withRuntime(workers, use) {
  const runtime = await openRuntime({ workers });
  try {
    return await use(runtime);
  } finally {
    await runtime.close();
  }
}
