/** What the multistate model shows of itself. */
import type { MultistateReport } from '../../../wasm/multistate-types.ts';
import { SEXES } from '../data/table.ts';
import type { Runtime } from '../engine/runtime.ts';
import type { RunOptions } from '../engine/simulate.ts';
import type { Sheet } from '../export/csv.ts';
import { Refusal } from '../refusal.ts';
import type { Resolved } from '../scenario/request.ts';
import { sexesOf } from './by-age.ts';

/** Where it is `sexless`, the moves are those of everybody, and the life table, which is by sex, does not hold. */
export type ShownTransitions = MultistateReport & { sexless?: boolean };

export async function multistateReport(
  { pool }: Runtime,
  { request }: Resolved,
  { signal }: RunOptions = {},
): Promise<ShownTransitions> {
  const report = await pool.run(
    ({ engine }) => engine.multistateReport(request, request.model.multistate ?? {}),
    signal,
  );
  return request.sexless
    ? { ...report, moves: report.moves.filter(({ sex }) => sex === 0), sexless: true }
    : report;
}

export function ratesSheet({ moves, ages, movesEstimated, sexless }: ShownTransitions): Sheet {
  const rows = moves.flatMap(({ sex, from, to, rates }) =>
    ages.flatMap((age, index) => {
      const rate = rates[index] ?? Number.NaN;
      return Number.isNaN(rate)
        ? []
        : [
            [
              sexesOf(sexless)[sex] ?? '',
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
  sexless,
}: ShownTransitions): Sheet {
  if (sexless) throw new Refusal('A life table is by sex, and this table does not tell men from women.');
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
