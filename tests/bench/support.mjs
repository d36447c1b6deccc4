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

export function report(what, value, unit, target) {
  const figure = value >= 100 ? Math.round(value).toLocaleString('en-GB') : value.toPrecision(3);
  const met = target && (target.atLeast === undefined ? value <= target.atMost : value >= target.atLeast);
  const verdict = target
    ? `${target.atLeast === undefined ? `at most ${target.atMost}` : `at least ${target.atLeast}`}: ${met ? 'met' : 'MISSED'}`
    : '';
  console.log(`| ${what} | ${figure} ${unit} | ${verdict} |`);
}

export async function withRuntime(workers, use) {
  const runtime = await openRuntime({ workers });
  try {
    return await use(runtime);
  } finally {
    await runtime.close();
  }
}
