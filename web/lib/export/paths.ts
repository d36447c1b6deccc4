import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import type { NamedSeries } from '../results/series.ts';
import type { Resolved } from '../scenario/request.ts';
import { csvLines } from './csv.ts';

const PATHS_AT_A_TIME = 24;

/** Seven figures are all that a simulated value has. */
const short = (value: number) => Number(value.toPrecision(7));

/** CSV with a row for each path and year and a column for each series, in small pieces of text. */
export async function* pathsCsv(
  { pool }: Runtime,
  { request, scenario }: Resolved,
  series: NamedSeries[],
  options: RunOptions = {},
): AsyncGenerator<string> {
  const columns = ['path', 'year', ...series.map(({ id }) => id)];
  const years = request.to - request.fitTo;
  for (let first = 0; first < scenario.paths; first += PATHS_AT_A_TIME) {
    const count = Math.min(PATHS_AT_A_TIME, scenario.paths - first);
    const values = await pool.run(async (member) => {
      await member.ready(request, series);
      return member.engine.simulate(first, count, {}, 1);
    }, options.signal);
    const rows = Array.from({ length: count * years }, (_, row) => {
      const [path, ahead] = [Math.floor(row / years), row % years];
      return [
        first + path + 1,
        request.fitTo + ahead + 1,
        ...values.map((one) => short(one[ahead * count + path] ?? 0)),
      ];
    });
    yield [...csvLines({ columns, rows })].slice(first === 0 ? 0 : 1).join('');
    options.onProgress?.((first + count) / scenario.paths);
  }
}
