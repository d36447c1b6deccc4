/** What the multistate model shows of itself. */
import type { MultistateReport } from '../../../wasm/multistate-types.ts';
import { SEXES } from '../data/table.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import type { Sheet } from '../export/csv.ts';
import type { Resolved } from '../scenario/request.ts';

export function multistateReport(
  { pool }: Runtime,
  { request }: Resolved,
  { signal }: RunOptions = {},
): Promise<MultistateReport> {
  return pool.run(({ engine }) => engine.multistateReport(request, request.model.multistate ?? {}), signal);
}

export function ratesSheet({ moves, ages, movesEstimated }: MultistateReport): Sheet {
  const rows = moves.flatMap(({ sex, from, to, rates }) =>
    ages.flatMap((age, index) => {
      const rate = rates[index] ?? Number.NaN;
      return Number.isNaN(rate)
        ? []
        : [
            [
              SEXES[sex] ?? '',
              index + 1 < ages.length ? `${age}` : `${age}+`,
              from,
              to,
              movesEstimated ? 'estimated' : 'given',
              rate,
            ],
          ];
    }),
  );
  return { columns: ['sex', 'age', 'from', 'to', 'source', 'rate'], rows };
}

/** Children are by the mother's position, and known only where birth rates are given. */
export function lifeTableSheet({
  positions,
  lifetimeShares,
  lifeExpectancy,
  children,
}: MultistateReport): Sheet {
  const rows = SEXES.flatMap((sex, row) =>
    positions.map((position, column) => [
      sex,
      position,
      lifetimeShares.values[row * positions.length + column] ?? null,
      lifeExpectancy[row] ?? null,
      sex === 'female' ? (children[column] ?? null) : null,
    ]),
  );
  return { columns: ['sex', 'position', 'share_of_life', 'life_expectancy', 'children'], rows };
}
