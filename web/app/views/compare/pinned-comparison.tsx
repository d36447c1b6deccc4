import type { ForecastResult, SeriesResult } from '../../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../../lib/results/format.ts';
import { type Comparison, compareForecasts } from '../../../lib/results/questions.ts';
import { findSeries } from '../../../lib/results/series.ts';
import { BOUNDS, boundsOf, lastOf, type Quantile } from '../../../lib/results/summaries.ts';
import type { Scenario } from '../../../lib/scenario/schema.ts';
import { bandLegend, FanChart, fanSheet, levelLine } from '../../charts/fan-chart.tsx';
import { FAN, INK, MUTED, SECOND } from '../../charts/style.ts';
import { Await } from '../../components/await.tsx';
import { DataTable } from '../../components/data-table.tsx';
import { Figure } from '../../components/figure.tsx';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';
import { assumptionsOf } from '../assumptions.ts';

function Both({ fan, other, scenario }: Comparison & { fan: SeriesResult; scenario: Scenario }) {
  const { level } = scenario;
  const along = (quantile: Quantile) => ({
    points: other.forecast.map((row) => ({ year: row.year, value: row[quantile] })),
    color: SECOND,
  });
  const overlay = [
    ...BOUNDS[level].map((bound) => ({ ...along(bound), dashed: true })),
    { ...along('p50'), width: 2.25 },
  ];
  const inWords = (one: SeriesResult) =>
    `${formatValue(lastOf(one).p50, one.format)} in ${lastOf(one).year} (${formatRange(boundsOf(lastOf(one), level), one.format)})`;
  const sheet = () => {
    const [own, pinned] = [fanSheet(fan, [level]), fanSheet(other, [level])];
    return {
      columns: ['forecast', ...own.columns],
      rows: [
        ...[...own.rows].map((row) => ['current', ...row]),
        ...[...pinned.rows].map((row) => ['pinned', ...row]),
      ],
    };
  };
  return (
    <Figure
      id="both"
      title={`${fan.label}: the current and the pinned forecast`}
      subtitle={`Current: ${inWords(fan)}. Pinned: ${inWords(other)}`}
      legend={[
        { label: 'Observed', color: INK, shape: 'line' },
        { label: 'Current', color: FAN, shape: 'line' },
        ...bandLegend([level], ' range'),
        { label: 'Pinned', color: SECOND, shape: 'line' },
        { label: `Its ${level}% range`, color: SECOND, shape: 'dash' },
      ]}
      sheet={sheet}
    >
      <FanChart fan={fan} levels={[level]} overlay={overlay} />
    </Figure>
  );
}

function Difference({ fan, difference, scenario }: Comparison & { fan: SeriesResult; scenario: Scenario }) {
  const { levels } = useSession().view.value;
  const gap = { ...fan, label: `${fan.label}, difference`, observed: [], forecast: difference };
  const last = lastOf(gap);
  return (
    <Figure
      id="difference"
      title="The difference: current less pinned"
      subtitle={`${formatValue(last.p50, fan.format)} in ${last.year} (${scenario.level}% range: ${formatRange(boundsOf(last, scenario.level), fan.format)}). Both use the same random numbers, so what they share cancels`}
      legend={[{ label: 'Median', color: FAN, shape: 'line' }, ...bandLegend(levels, ' range')]}
      sheet={() => fanSheet(gap, levels)}
    >
      <FanChart fan={gap} levels={levels} overlay={[{ ...levelLine(gap, 0), color: MUTED }]} />
    </Figure>
  );
}

export function PinnedComparison({
  result,
  fan,
  pinned,
}: {
  result: ForecastResult;
  fan: SeriesResult;
  pinned: Scenario;
}) {
  const { scenario } = result;
  const analysis = useAnalysis(
    async (runtime, options) => ({
      fan,
      scenario,
      ...(await compareForecasts(
        runtime,
        result,
        pinned,
        (positions) => findSeries(positions, fan.id),
        options,
      )),
    }),
    [result, fan, pinned],
  );
  const [own, theirs] = [
    assumptionsOf(scenario),
    assumptionsOf({ ...pinned, paths: scenario.paths, seed: scenario.seed }),
  ];
  const rows = [...new Set([...own.keys(), ...theirs.keys()])]
    .filter((name) => own.get(name) !== theirs.get(name))
    .map((name) => [name, own.get(name) ?? 'default', theirs.get(name) ?? 'default']);
  return (
    <>
      {rows.length === 0 ? (
        <p class="notice">Pinned. Now change the model or an assumption under “Data and settings”.</p>
      ) : (
        <DataTable
          caption="What differs"
          columns={['What differs', 'Current', 'Pinned']}
          rows={rows}
          headings={3}
        />
      )}
      <Await analysis={analysis}>
        {(found) => (
          <>
            <Both {...found} />
            <Difference {...found} />
          </>
        )}
      </Await>
    </>
  );
}
