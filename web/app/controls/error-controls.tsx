import { otherData, withErrors } from '../../lib/scenario/edit.ts';
import { optionApplies } from '../../lib/scenario/fraction-uses.ts';
import { ERROR_IDS, type OtherData, type Scenario } from '../../lib/scenario/schema.ts';
import { Check, NumberField, Select } from '../components/fields.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { useAnalysis } from '../state/use-analysis.ts';
import { ERROR_NAMES, nameOf } from '../views/words.ts';
import { otherPacks } from './other-data.ts';
import { TableFile } from './table-file.tsx';
import { useFraction } from './use-fraction.tsx';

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
  const alwaysStudent =
    (scenario.errors.id === 'model' ? scenario.model.id : scenario.errors.id) === 'cohort';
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
      {!alwaysStudent && (
        <Check
          label="Student’s t, for heavier tails"
          checked={scenario.errors.studentT}
          onChange={(studentT) => session.edit((old) => changed(old, { studentT }))}
        />
      )}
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
  const { options, change, chooser } = useFraction(scenario);
  const { id } = scenario.errors;
  const fitted = id === 'model' ? scenario.model.id : id;
  const correlation = (key: 'ageCorrelation' | 'sexCorrelation', label: string, min: number) => (
    <NumberField
      label={label}
      value={options[key]}
      min={min}
      max={1}
      empty={{ text: fitted === 'cohort' ? 'Default' : 'Estimated', onChoose: () => change({ [key]: null }) }}
      onChange={(value) => change({ [key]: value })}
    />
  );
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
      {id !== 'none' && (
        <>
          {chooser}
          <div class="pair">
            {correlation('ageCorrelation', 'Age correlation', 0)}
            {correlation('sexCorrelation', 'Sex correlation', -1)}
          </div>
        </>
      )}
      {id === 'given' && (
        <div class="pair">
          <NumberField
            label="Innovation SD"
            value={options.innovationSd}
            min={0}
            max={10}
            onChange={(innovationSd) => change({ innovationSd })}
          />
          <NumberField
            label="Drift SD"
            value={options.driftSd}
            min={0}
            max={10}
            onChange={(driftSd) => change({ driftSd })}
          />
        </div>
      )}
      {optionApplies(scenario, 'bootstrap') && (
        <Check
          label="Add the error in b(x) (bootstrap)"
          checked={options.bootstrap}
          onChange={(bootstrap) => change({ bootstrap })}
        />
      )}
    </>
  );
}
