import { sheetOf } from '../../../lib/export/csv.ts';
import { formatPercent } from '../../../lib/results/format.ts';
import { summaryIn } from '../../../lib/results/summaries.ts';
import type { Position } from '../../../lib/scenario/schema.ts';
import { DataTable } from '../../components/data-table.tsx';
import { Figure } from '../../components/figure.tsx';
import { peopleOf } from '../words.ts';
import type { AgeFan } from './age-profile.tsx';

/** Below this many people, a CV says little. */
const FEWEST = 10;

export function CvTable({
  fans,
  positions,
  sex,
  year,
}: {
  fans: readonly AgeFan[];
  positions: readonly Position[];
  sex: AgeFan['sex'];
  year: number;
}) {
  const cells = fans
    .filter((fan) => fan.sex === sex)
    .map((fan) => ({ ...summaryIn(fan, year), sex, age: fan.age, position: fan.position }));
  const rows = [...new Set(cells.map(({ age }) => age))].map((age) => [
    age,
    ...cells
      .filter((cell) => cell.age === age)
      .map(({ mean, cv }) => (mean < FEWEST ? '–' : formatPercent(cv, 0))),
  ]);
  const title = `Coefficients of variation in ${year}, ${peopleOf(sex)}`;
  return (
    <Figure
      id={`cv.${sex}`}
      kind="table"
      title={title}
      subtitle={`The standard deviation of the number of people, over its mean. A dash is fewer than ${FEWEST} people`}
      sheet={() => sheetOf(['year', 'sex', 'age', 'position', 'mean', 'cv'], cells)}
    >
      <DataTable caption={title} columns={['Age', ...positions.map(({ label }) => label)]} rows={rows} />
    </Figure>
  );
}
