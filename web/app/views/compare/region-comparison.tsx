import { type ForecastResult, replay, type SeriesResult } from '../../../lib/results/forecast.ts';
import { findSeries } from '../../../lib/results/series.ts';
import { withRegion } from '../../../lib/scenario/own-table.ts';
import { resolveScenario } from '../../../lib/scenario/request.ts';
import { SmallFans } from '../../charts/small-fans.tsx';
import { Await } from '../../components/await.tsx';
import { Select } from '../../components/fields.tsx';
import { useSession } from '../../state/session.ts';
import { useAnalysis } from '../../state/use-analysis.ts';

const MOST_REGIONS = 24;

export function RegionComparison({ result, seriesId }: { result: ForecastResult; seriesId: string }) {
  const session = useSession();
  const { scenario, dataset } = result;
  const all = dataset.table.regions;
  const kept = session.view.value.regions.filter((name) => all.includes(name));
  const regions = kept.length > 0 ? kept : [...new Set([scenario.region, ...all])].slice(0, 3);
  const analysis = useAnalysis(
    async (runtime, options) => {
      const fans: SeriesResult[] = [];
      for (const region of regions) {
        const series = { ...findSeries(scenario.positions, seriesId), id: `region.${region}`, label: region };
        fans.push(
          ...(await replay(
            runtime,
            await resolveScenario(runtime.library, withRegion(scenario, dataset.table, region)),
            [series],
            options,
          )),
        );
      }
      return fans;
    },
    [result, seriesId, JSON.stringify(regions)],
  );
  const others = all.filter((name) => !regions.includes(name));
  return (
    <>
      <div class="toolbar">
        {others.length > 0 && regions.length < MOST_REGIONS && (
          <Select
            label="Add a region"
            value=""
            choices={[['', 'Choose…'], ...others.map((name) => [name, name] as const)]}
            onChange={(name) => session.show({ regions: [...regions, name] })}
          />
        )}
        <div class="chips">
          {regions.map((name) => (
            <button
              key={name}
              type="button"
              aria-label={`Remove ${name}`}
              disabled={regions.length === 1}
              onClick={() => session.show({ regions: regions.filter((other) => other !== name) })}
            >
              {name} ×
            </button>
          ))}
        </div>
      </div>
      <Await analysis={analysis}>{(fans) => <SmallFans fans={fans} level={scenario.level} />}</Await>
    </>
  );
}
