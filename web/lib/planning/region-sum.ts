/** Adds regions up, future by future. */
import type { SeriesPaths } from '../../../wasm/types.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { SeriesResult } from '../results/forecast.ts';
import type { NamedSeries } from '../results/series.ts';
import { fanOf, PROBABILITIES, yearSummaries } from '../results/summaries.ts';

/** One region on every path. */
export interface RegionPaths {
  jumpOff: number;
  /** Those that were asked for. */
  series: SeriesResult[];
  /** The same, then the two sides of each ratio, and perhaps more. */
  simulated: SeriesResult[];
  /** By [simulated series][years ahead - 1][path]. */
  values: Float32Array;
  /** For each path, the joint future that it belongs to. */
  futures: Int32Array;
}

/** Ratios do not add up, but their two sides do. */
export function withSides(series: readonly NamedSeries[]): NamedSeries[] {
  const sides = series.flatMap(({ id, label, measure, per }) =>
    (per ? [measure, per] : []).map((side) => ({ id, label, format: 'count' as const, measure: side })),
  );
  return [...series, ...sides];
}

/** One of a region's series, for the core's questions. */
export function ownPaths(
  { jumpOff, simulated, values }: Pick<RegionPaths, 'jumpOff' | 'simulated' | 'values'>,
  index: number,
): SeriesPaths {
  const { forecast = [] } = simulated[index] ?? {};
  const size = values.length / simulated.length;
  const chunks = [values.slice(index * size, (index + 1) * size)];
  return { jumpOff, jumpOffValue: forecast[0]?.p50 ?? 0, years: forecast.length - 1, chunks };
}

export class RegionSum {
  private first: Pick<RegionPaths, 'series' | 'simulated'> | undefined;
  private paths = 0;
  private observedYears: number[] = [];
  private observed: Map<number, number>[] = [];
  /** By [simulated series][year from `start` to `end`][future]. */
  values = new Float64Array();

  /** `start` is the latest of the regions' jump-offs. */
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  private get size(): number {
    return (this.end - this.start + 1) * this.paths;
  }

  add({ jumpOff, series, simulated, values, futures }: RegionPaths): void {
    const paths = futures.length;
    const years = simulated[0]?.observed.map(({ year }) => year) ?? [];
    if (!this.first) {
      [this.first, this.paths, this.observedYears] = [{ series, simulated }, paths, years];
      this.observed = simulated.map(() => new Map());
      this.values = new Float64Array(simulated.length * this.size);
    }
    this.observedYears = this.observedYears.filter((year) => years.includes(year));
    simulated.forEach((fan, index) => {
      const past = this.observed[index];
      for (const { year, value } of fan.observed) past?.set(year, (past.get(year) ?? 0) + value);
      if (fan.per) return;
      for (let year = this.start; year <= this.end; year++) {
        const sums = this.values.subarray(index * this.size + (year - this.start) * paths);
        const row =
          year === jumpOff
            ? new Float32Array(paths).fill(fan.forecast[0]?.mean ?? 0)
            : values.subarray((index * (this.end - jumpOff) + year - jumpOff - 1) * paths);
        addRow(sums, row, futures);
      }
    });
  }

  /** One of the series that were asked for: its history, and its values by [year from `start`][future]. */
  private sumOf({ core }: Runtime, index: number) {
    const series = this.first?.series ?? [];
    const part = (at: number) => ({
      past: this.observedYears.map((year) => this.observed[at]?.get(year) ?? 0),
      future: this.values.subarray(at * this.size, (at + 1) * this.size),
    });
    if (!series[index]?.per) return part(index);
    const side = series.length + 2 * series.slice(0, index).filter(({ per }) => per).length;
    const [above, below] = [part(side), part(side + 1)];
    return { past: core.ratios(above.past, below.past), future: core.ratios(above.future, below.future) };
  }

  /** The sum's series. Its first year has a range where some regions start earlier. */
  async fans(runtime: Runtime): Promise<SeriesResult[]> {
    const fans: SeriesResult[] = [];
    for (const [index, fan] of this.first?.series.entries() ?? []) {
      const { past, future } = this.sumOf(runtime, index);
      const rows = await runtime.pool.run(({ engine }) =>
        engine.summarise([Float32Array.from(future)], this.end - this.start + 1, PROBABILITIES),
      );
      const observed = this.observedYears.map((year, at) => ({ year, value: past[at] ?? 0 }));
      const forecast = yearSummaries(this.start - 1, rows);
      // Paths are floats, and a count that all regions have is known more exactly.
      if (forecast[0]?.sd === 0 && this.observedYears.includes(this.start))
        forecast.splice(0, 1, ...fanOf({ fitTo: this.start }, observed, undefined).forecast);
      fans.push({ ...fan, observed, forecast });
    }
    return fans;
  }

  /** One series of the sum on every path, for the core's questions. */
  pathsOf(runtime: Runtime, index: number, jumpOffValue: number): SeriesPaths {
    const chunks = [Float32Array.from(this.sumOf(runtime, index).future.subarray(this.paths))];
    return { jumpOff: this.start, jumpOffValue, years: this.end - this.start, chunks };
  }
}

function addRow(sums: Float64Array, row: Float32Array, futures: Int32Array): void {
  for (let path = 0; path < futures.length; path++) {
    const future = futures[path] as number;
    sums[future] = (sums[future] as number) + (row[path] as number);
  }
}
