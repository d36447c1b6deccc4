import type { FractionOptions } from '../../../wasm/types.ts';
import { otherData } from '../../lib/scenario/edit.ts';
import { optionApplies } from '../../lib/scenario/fraction-uses.ts';
import { LONGEST_HORIZON, type OtherData, type Scenario } from '../../lib/scenario/schema.ts';
import { Check, NumberField, Select, TextField } from '../components/fields.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { nameOf } from '../views/words.ts';
import { otherPacks } from './other-data.ts';
import { TableFile } from './table-file.tsx';
import { useFraction } from './use-fraction.tsx';

const numbersIn = (text: string) =>
  text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
const withPool = (scenario: Scenario, pool: OtherData[]) => ({
  ...scenario,
  model: { ...scenario.model, pool },
});
const poolWithout = ({ model }: Scenario, name: string | undefined) =>
  model.pool.filter(({ data }) => nameOf(data) !== name);

function PoolControls({ scenario, dataset }: Draft) {
  const session = useSession();
  const { library } = session.runtime;
  const { pool } = scenario.model;
  const own =
    dataset.table.regions.length > 1 ? [[nameOf(scenario.data) ?? '', 'The other regions'] as const] : [];
  const toggle = (id: string, on: boolean) =>
    session.edit(async (old) => {
      const others = poolWithout(old, id);
      return withPool(
        old,
        on ? [...others, ...otherData(id === nameOf(old.data) ? dataset : await library.pack(id))] : others,
      );
    });
  const offered = new Map([
    ...pool.map(({ data }) => [nameOf(data) ?? '', nameOf(data) ?? ''] as const),
    ...own,
    ...otherPacks(library, scenario),
  ]);
  return (
    <fieldset>
      <legend>Also fit on</legend>
      {[...offered].map(([id, title]) => (
        <Check
          key={id}
          label={title}
          checked={pool.some(({ data }) => nameOf(data) === id)}
          onChange={(on) => toggle(id, on)}
        />
      ))}
      <TableFile
        label="Add a table…"
        current={undefined}
        use={(old, table) => withPool(old, [...poolWithout(old, nameOf(table.source)), ...otherData(table)])}
      />
    </fieldset>
  );
}

export function FractionControls(draft: Draft) {
  const { scenario, dataset } = draft;
  const session = useSession();
  const { options, isSingle, change, chooser } = useFraction(scenario);
  const applies = (option: keyof FractionOptions) => optionApplies(scenario, option);
  const changeFit = (fields: Partial<Scenario['fit']>) =>
    session.edit((old) => ({ ...old, fit: { ...old.fit, ...fields } }));
  const setBreaks = (text: string) => {
    const breaks = numbersIn(text);
    if (!breaks.every((year) => Number.isInteger(year) && year > 1500 && year < 2600))
      return 'Enter years, as in 2011, 2014.';
    return void changeFit({ breaks });
  };
  const setPattern = (text: string) =>
    numbersIn(text).every(Number.isFinite)
      ? void change({ agePattern: numbersIn(text) })
      : 'Enter numbers with a decimal point, with commas between them.';
  return (
    <>
      <TextField
        label="Breaks"
        hint="First years of a new method. The step into them is left out."
        value={scenario.fit.breaks.join(', ')}
        placeholder="None"
        onCommit={setBreaks}
      />
      {dataset.table.ages.some((age) => age % 5 !== 0) && (
        <Select
          label="Age groups"
          value={scenario.ageWidth}
          choices={[
            [5, 'Five years'],
            [1, 'As in the table'],
          ]}
          onChange={(ageWidth) => session.set({ ageWidth })}
        />
      )}
      <NumberField
        label="Youngest modelled age"
        value={scenario.fit.minAge}
        min={0}
        max={100}
        whole
        onChange={(minAge) => changeFit({ minAge })}
      />
      {scenario.model.id === 'brass' && <PoolControls {...draft} />}
      {(applies('trendYears') || applies('sexesApart') || applies('index')) && chooser}
      {applies('trendYears') && (
        <NumberField
          label="Stop the trend after (years)"
          value={options.trendYears}
          min={0}
          max={LONGEST_HORIZON}
          whole
          empty={{ text: 'Never', onChoose: () => change({ trendYears: null }) }}
          onChange={(trendYears) => change({ trendYears })}
        />
      )}
      {applies('sexesApart') && (
        <Check
          label="Fit men and women apart"
          checked={options.sexesApart}
          onChange={(sexesApart) => change({ sexesApart })}
        />
      )}
      {applies('index') && (
        <>
          <Select
            label="Time index k(t)"
            value={options.index}
            choices={[
              ['rwd', 'Random walk with drift'],
              ['ar1', 'AR(1)'],
            ]}
            onChange={(index) => change({ index })}
          />
          <Check
            label="Start from the fitted values"
            checked={options.fittedJumpOff}
            onChange={(fittedJumpOff) => change({ fittedJumpOff })}
          />
          {applies('ratioDrift') && (
            <Check
              label="Keep the drift of the ratio"
              checked={options.ratioDrift}
              onChange={(ratioDrift) => change({ ratioDrift })}
            />
          )}
          <NumberField
            label="Smooth b(x) (passes)"
            value={options.smoothing}
            min={0}
            max={100}
            whole
            onChange={(smoothing) => change({ smoothing })}
          />
          {isSingle && (
            <TextField
              label="Replace b(x)"
              hint="One number for each modelled age group."
              lines={2}
              value={options.agePattern.join(', ')}
              onCommit={setPattern}
            />
          )}
        </>
      )}
    </>
  );
}
