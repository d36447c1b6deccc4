import { otherData } from '../../lib/scenario/edit.ts';
import type { OtherData, Scenario } from '../../lib/scenario/schema.ts';
import { Check, TextField } from '../components/fields.tsx';
import { numbersIn } from '../components/parse-number.ts';
import { type Draft, useSession } from '../state/session.ts';
import { nameOf } from '../views/words.ts';
import { FractionSettings } from './fraction-settings.tsx';
import { otherPacks } from './other-data.ts';
import { PanelSettings } from './setting-control.tsx';
import { TableFile } from './table-file.tsx';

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
  const { scenario } = draft;
  const session = useSession();
  const changeFit = (fields: Partial<Scenario['fit']>) =>
    session.edit((old) => ({ ...old, fit: { ...old.fit, ...fields } }));
  const setBreaks = (text: string) => {
    const breaks = numbersIn(text);
    if (!breaks.every((year) => Number.isInteger(year) && year > 1500 && year < 2600))
      return 'Enter years, as in 2011, 2014.';
    return void changeFit({ breaks });
  };
  return (
    <>
      <TextField
        label="Breaks"
        hint="First years of a new method. The step into them is left out."
        value={scenario.fit.breaks.join(', ')}
        placeholder="None"
        onCommit={setBreaks}
      />
      <PanelSettings scenario={scenario} panel="trend" />
      {scenario.model.id === 'brass' && <PoolControls {...draft} />}
      <FractionSettings scenario={scenario} panel="trend" />
    </>
  );
}
