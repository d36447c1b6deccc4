import { type Dataset, ownDataset } from '../../lib/packs/library.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';
import { FileButton } from '../components/fields.tsx';
import { useSession } from '../state/session.ts';

interface Props {
  label: string;
  /** The name of the table that is in use. */
  current: string | undefined;
  use(scenario: Scenario, table: Dataset): Scenario;
}

/** A button that reads a further table, such as an official forecast, into the scenario. */
export function TableFile({ label, current, use }: Props) {
  const session = useSession();
  const read = (file: File) =>
    session.edit(async (scenario) => {
      const { readTable } = await import('../../lib/read/index.ts');
      const { table } = await readTable([
        { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) },
      ]);
      return use(scenario, ownDataset(file.name, table));
    });
  return (
    <div class="field">
      <FileButton label={label} onFile={read} />
      {current && <small>In use: {current}</small>}
    </div>
  );
}

export function nameOf(source: Scenario['data'] | null): string | undefined {
  return source?.kind === 'table' ? source.name : source?.id;
}
