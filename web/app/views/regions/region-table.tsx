import { withTruePast } from '../../../lib/planning/homes.ts';
import { type Area, areaRow, type RegionsResult, regionsSheet } from '../../../lib/planning/region-table.ts';
import { formatChance, formatPercent, formatSigned, formatValue } from '../../../lib/results/format.ts';
import { Figure } from '../../components/figure.tsx';
import { SortHeading, type Order as SortOrder, sortedBy } from '../../components/sortable.tsx';

type Row = ReturnType<typeof areaRow> & { growth: number };
export type Order = SortOrder<'region' | 'now' | 'median' | 'change' | 'growth' | 'low' | 'decline'>;

function rowOf(area: Area, { scenario }: RegionsResult, year: number): Row {
  const row = areaRow(area, year, scenario.level);
  return { ...row, growth: row.now > 0 ? row.change / row.now : 0 };
}

/** Without an order, as in the user's table. */
export function sortedRegions(table: RegionsResult, year: number, order: Order | undefined): Area[] {
  return order ? sortedBy(table.regions, order, (area) => rowOf(area, table, year)) : table.regions;
}

export const fanOfArea = ({ name, fan }: Area) => ({
  ...withTruePast(fan),
  id: `region.${name}`,
  label: name,
});

interface Props {
  table: RegionsResult;
  year: number;
  /** The sum of the ticked regions. */
  group: Area | undefined;
  /** Without them, the table is for paper. */
  controls?: {
    order: Order | undefined;
    onOrder(order: Order): void;
    ticked: readonly string[];
    onTick(names: string[]): void;
  };
}

export function RegionTable({ table, year, group, controls }: Props) {
  const { level } = table.scenario;
  const { format, label, forecast } = table.total.fan;
  const exact = (value: number) => formatValue(value, format, 'exact');
  const regions = sortedRegions(table, year, controls?.order);
  const start = forecast[0]?.year;
  const startsDiffer = regions.some(({ fan }) => fan.forecast[0]?.year !== start);
  // What is counted from the jump-off has no level to compare with.
  const fromZero = withTruePast(table.total.fan) !== table.total.fan;
  const all: [Order['key'], string, (row: Row) => string][] = [
    [
      'now',
      startsDiffer ? 'Latest' : `${start}`,
      (row) => exact(row.now) + (startsDiffer ? ` (${row.since})` : ''),
    ],
    ['median', `${year}`, (row) => exact(row.median)],
    ['change', 'Change', (row) => formatSigned(row.change, exact)],
    ['growth', 'In %', (row) => formatSigned(row.growth, formatPercent)],
    ['low', `${level}% range in ${year}`, (row) => `${exact(row.low)} to ${exact(row.high)}`],
    [
      'decline',
      'Chance of decline',
      (row) => formatChance(row.decline).replace('less than', '<').replace('more than', '>'),
    ],
  ];
  const columns = all.filter(([key]) => !fromZero || !['now', 'change', 'growth'].includes(key));
  const heading = (key: Order['key'], text: string) => (
    <SortHeading
      key={key}
      column={key}
      text={text}
      names={key === 'region'}
      order={controls?.order}
      onOrder={controls?.onOrder}
    />
  );
  const line = (area: Area, isSum: boolean) => {
    const [{ name }, row] = [area, rowOf(area, table, year)];
    const others = controls?.ticked.filter((other) => other !== name) ?? [];
    return (
      <tr key={`${isSum} ${name}`} class={isSum ? 'sum' : undefined}>
        <th scope="row">
          {controls && !isSum ? (
            <label class="check">
              <input
                type="checkbox"
                checked={controls.ticked.includes(name)}
                onChange={(event) =>
                  controls.onTick(event.currentTarget.checked ? [...others, name] : others)
                }
              />
              {name}
            </label>
          ) : (
            name
          )}
        </th>
        {columns.map(([key, , text]) => (
          <td key={key} class="number">
            {text(row)}
          </td>
        ))}
      </tr>
    );
  };
  const title = `${label} by region`;
  const sums = group ? [group] : [];
  return (
    <Figure
      id="regions"
      kind="table"
      title={title}
      subtitle={`Medians, which need not add up exactly; the means in the download do${controls ? '. Tick regions to sum them' : ''}`}
      sheet={() => regionsSheet(table, year, sums)}
    >
      <section
        class={`table-scroll regions${controls ? ' limited' : ''}`}
        aria-label={`Table: ${title}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
        tabIndex={0}
      >
        <table>
          <thead>
            <tr>
              {heading('region', 'Region')}
              {columns.map(([key, text]) => heading(key, text))}
            </tr>
          </thead>
          <tbody>{regions.map((area) => line(area, false))}</tbody>
          <tfoot>{[...sums, table.total].map((area) => line(area, true))}</tfoot>
        </table>
      </section>
    </Figure>
  );
}
