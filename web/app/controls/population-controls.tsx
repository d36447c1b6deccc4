import { ownDataset } from '../../lib/packs/library.ts';
import { hasVitalRates, withOwnPopulation } from '../../lib/scenario/population.ts';
import { TemplateButton } from '../components/template-button.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { nameOf } from '../views/words.ts';
import { PanelSettings } from './setting-control.tsx';
import { FurtherFile } from './table-file.tsx';

export function PopulationControls({ scenario }: Draft) {
  const session = useSession();
  const { population } = scenario;
  // Migration can be moved by about half a per cent of the population a year, in round steps.
  const people = session.result.value?.series[0]?.forecast[0]?.mean ?? 1e6;
  const migrationStep = Math.max(1, Number((people / 4000).toPrecision(1)));
  return (
    <>
      {!hasVitalRates(population) && (
        <small>
          Choose a population forecast from vital rates to move fertility, life expectancy and migration.
        </small>
      )}
      <PanelSettings
        scenario={scenario}
        panel="population"
        steps={{ 'population.shifts.netMigration': migrationStep }}
      />
      <FurtherFile
        label="Use your own forecast…"
        current={nameOf(population.table)}
        read={(file) => (remote) => remote.population(file)}
        use={(old, { id, table }, name) => withOwnPopulation(old, id, ownDataset(name, table).source)}
      />
      <div class="pair">
        <TemplateButton id="population" label="Template for one path" />
        <TemplateButton id="population-paths" label="Template for many paths" />
      </div>
    </>
  );
}
