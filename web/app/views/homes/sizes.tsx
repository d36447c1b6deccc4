import { SmallFans } from '../../charts/small-fans.tsx';
import { ChangeTable } from './change-table.tsx';
import type { HomesProps } from './dwellings.tsx';

const partOf = ({ id }: { id: string }) => id.replace(/^households\.\w+\./, '').replace('-', '–');

export function SizeTable({ result, homes, year }: HomesProps) {
  const shared = { year, level: result.scenario.level, nameOf: partOf };
  return (
    <ChangeTable id="sizes" title="Households by size" heading="Persons" fans={homes.sizes} {...shared} />
  );
}

export function HouseholderTable({ result, homes, year }: HomesProps) {
  const shared = { year, level: result.scenario.level, nameOf: partOf };
  const title = 'Households by the householder’s age';
  return <ChangeTable id="householders" title={title} heading="Age" fans={homes.householders} {...shared} />;
}

export function SizeFans({ result, homes }: Omit<HomesProps, 'year'>) {
  return <SmallFans fans={homes.sizes} level={result.scenario.level} />;
}
