import { otherData, withErrors } from '../../lib/scenario/edit.ts';
import { ERROR_IDS, type OtherData, type Scenario } from '../../lib/scenario/schema.ts';
import { NumberField, Select } from '../components/fields.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { useAnalysis } from '../state/use-analysis.ts';
import { ERROR_NAMES, nameOf } from '../views/words.ts';
import { FractionSettings } from './fraction-settings.tsx';
import { otherPacks } from './other-data.ts';
import { PanelSettings } from './setting-control.tsx';
import { TableFile } from './table-file.tsx';

const changed = (scenario: Scenario, change: Partial<Scenario['errors']>) => ({
  ...scenario,
  errors: { ...scenario.errors, ...change },
});

function DonorRegion({ donor }: { donor: OtherData }) {
  const session = useSession();
  const { value: dataset } = useAnalysis(({ library }) => library.dataset(donor.data), [donor.data]);
  const regions = dataset?.table.regions ?? [];
  if (regions.length < 2) return null;
  return (
    <Select
      label="Region to borrow from"
      value={donor.region}
      choices={regions.map((name) => [name, name])}
      onChange={(region) => session.edit((old) => changed(old, { donor: { ...donor, region } }))}
    />
  );
}

function DonorControls({ scenario }: Draft) {
  const session = useSession();
  const { library } = session.runtime;
  const { donor } = scenario.errors;
  const choose = (id: string) =>
    session.edit(async (old) =>
      changed(old, { donor: id === '' ? null : (otherData(await library.pack(id))[0] ?? null) }),
    );
  return (
    <>
      <Select
        label="Estimated on"
        value={nameOf(donor?.data ?? null) ?? ''}
        choices={[['', 'This table'], ...otherPacks(library, scenario)]}
        onChange={choose}
      />
      {donor && <DonorRegion donor={donor} />}
      <TableFile
        label="Borrow from a table…"
        current={undefined}
        use={(old, table) => changed(old, { donor: otherData(table)[0] ?? null })}
      />
    </>
  );
}

function PastControls({ scenario }: Draft) {
  const session = useSession();
  const { pastJumpOff, pastForecast } = scenario.errors;
  return (
    <>
      <NumberField
        label="The old forecast started in"
        hint={!pastForecast && 'Without a table, the share model is run from that year.'}
        value={pastJumpOff}
        min={1900}
        max={scenario.fit.to - 1}
        whole
        onChange={(year) => session.edit((old) => changed(old, { pastJumpOff: year }))}
      />
      <TableFile
        label="Choose the old forecast…"
        current={nameOf(pastForecast)}
        use={(old, { source, table }) =>
          changed(old, { pastForecast: source, pastJumpOff: table.years[0] ?? null })
        }
      />
    </>
  );
}

export function ErrorControls(draft: Draft) {
  const { scenario } = draft;
  const session = useSession();
  const { id } = scenario.errors;
  return (
    <>
      <Select
        label="Errors of the shares"
        value={id}
        choices={ERROR_IDS.map((choice) => [choice, ERROR_NAMES[choice]])}
        onChange={(next) => session.edit((old) => withErrors(old, next))}
      />
      {id === 'past-forecast' ? (
        <PastControls {...draft} />
      ) : (
        id !== 'given' && id !== 'none' && <DonorControls {...draft} />
      )}
      <PanelSettings scenario={scenario} panel="uncertainty" />
      <FractionSettings scenario={scenario} panel="uncertainty" />
    </>
  );
}
