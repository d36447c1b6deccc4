import { ownDataset } from '../../lib/packs/library.ts';
import { formatNumber, formatSigned } from '../../lib/results/format.ts';
import { hasVitalRates, withOwnPopulation } from '../../lib/scenario/population.ts';
import type { Population } from '../../lib/scenario/schema.ts';
import { Select, Slider } from '../components/fields.tsx';
import { TemplateButton } from '../components/template-button.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { nameOf } from '../views/words.ts';
import { FurtherFile } from './table-file.tsx';

const signed = (unit: string) => (value: number) =>
  value === 0 ? 'unchanged' : `${formatSigned(value, formatNumber)} ${unit}`;

export function PopulationControls({ scenario }: Draft) {
  const session = useSession();
  const { population } = scenario;
  const change = (fields: (old: Population) => Partial<Population>) =>
    session.edit((old) => ({ ...old, population: { ...old.population, ...fields(old.population) } }), {
      dragging: true,
    });
  // Migration can be moved by about half a per cent of the population a year, in round steps.
  const people = session.result.value?.series[0]?.forecast[0]?.mean ?? 1e6;
  const migrationStep = Math.max(1, Number((people / 4000).toPrecision(1)));
  const shift = (key: keyof Population['shifts'], label: string, unit: string, step: number) => (
    <Slider
      label={label}
      value={population.shifts[key]}
      min={-20 * step}
      max={20 * step}
      step={step}
      show={signed(unit)}
      onChange={(value) => change((old) => ({ shifts: { ...old.shifts, [key]: value } }))}
    />
  );
  const scale = (key: keyof Population['uncertainty'], label: string) => (
    <Slider
      label={label}
      value={population.uncertainty[key]}
      min={0}
      max={3}
      step={0.25}
      show={(value) => (value === 0 ? 'off' : `× ${value}`)}
      onChange={(value) => change((old) => ({ uncertainty: { ...old.uncertainty, [key]: value } }))}
    />
  );
  return (
    <>
      {hasVitalRates(population) ? (
        <>
          {shift('totalFertility', 'Total fertility', 'children', 0.05)}
          {shift('lifeExpectancy', 'Life expectancy', 'years', 0.25)}
          {shift('netMigration', 'Net migration', 'a year', migrationStep)}
          <small>Changes reach their full size in {population.shifts.years} years.</small>
        </>
      ) : (
        <small>
          Choose a population forecast from vital rates to move fertility, life expectancy and migration.
        </small>
      )}
      {(hasVitalRates(population) || population.rates) && (
        <>
          {scale('fertility', 'Uncertainty of fertility')}
          {scale('mortality', 'Uncertainty of mortality')}
          {scale('migration', 'Uncertainty of migration')}
        </>
      )}
      {population.rates && (
        <Select
          label="Size of the errors"
          value={population.calibration}
          choices={[
            ['un', 'As the UN’s bounds'],
            ['danish', 'As Denmark in the slides'],
          ]}
          onChange={(calibration) => change(() => ({ calibration }))}
        />
      )}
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
