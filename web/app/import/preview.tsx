import { rect, ruleX } from '@observablehq/plot';
import { useState } from 'preact/hooks';
import { describePosition } from '../../lib/data/positions.ts';
import { ageLabel, cellIndex, SEXES, type Table } from '../../lib/data/table.ts';
import { counted, figure } from '../../lib/read/wording.ts';
import { Plot } from '../charts/plot.tsx';
import { pyramidOptions, sideOf } from '../charts/pyramid.ts';
import { category, PAPER } from '../charts/style.ts';
import { Select } from '../components/fields.tsx';
import { Legend } from '../components/figure.tsx';

interface Props {
  name: string;
  table: Table;
  region: string;
  onRegion(region: string): void;
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Bars of persons per year of age, so that a wide age group does not look like a large cohort. */
function pyramid(table: Table, region: number, year: number) {
  const { ages, positions } = table;
  const lastWidth = (ages.at(-1) ?? 0) - (ages.at(-2) ?? -100);
  return SEXES.flatMap((name, sex) =>
    ages.flatMap((y1, age) => {
      const y2 = ages[age + 1] ?? Math.max(y1 + Math.min(lastWidth, 5), 100);
      let edge = 0;
      return positions.map((_, position) => {
        const count = table.counts[cellIndex(table, { region, year, sex, age, position })] ?? 0;
        const x1 = edge;
        edge += (sideOf(name) * count) / (y2 - y1);
        return { x1, x2: edge, y1, y2, count, color: category(position) };
      });
    }),
  );
}

export function Preview({ name, table, region, onRegion }: Props) {
  const { regions, years, ages, positions } = table;
  const [chosenYear, setYear] = useState<number>();
  const year = years.find((candidate) => candidate === chosenYear) ?? years.at(-1) ?? 0;
  const bars = pyramid(table, regions.indexOf(region), years.indexOf(year));
  const persons = bars.reduce((sum, { count }) => sum + count, 0);
  const reach = bars.reduce((most, { x2 }) => Math.max(most, Math.abs(x2)), 0) || 1;
  const facts = [
    years.length > 1 ? `${years.length} years, ${years[0]} to ${years.at(-1)}` : `One year, ${year}`,
    `${counted(ages.length, 'age group')} to ${ageLabel(ages, ages.length - 1)}`,
    positions[0] === 'ALL' ? 'no household positions' : counted(positions.length, 'position'),
    ...(regions.length > 1 ? [counted(regions.length, 'region')] : []),
  ];
  const options = (width: number) =>
    pyramidOptions(
      width,
      reach,
      [
        rect(bars, {
          x1: 'x1',
          x2: 'x2',
          y1: 'y1',
          y2: 'y2',
          fill: 'color',
          insetTop: ages.length > 30 ? 0 : 0.5,
        }),
        ruleX([0], { stroke: PAPER, strokeWidth: 1.5 }),
      ],
      { label: 'Persons per year of age', format: compact.format },
    );
  return (
    <section class="stack review-preview">
      <h3>
        {figure(persons >= 1000 ? Math.round(persons) : persons)} persons in{' '}
        {regions.length > 1 || region ? `${region}, ` : ''}
        {year}
      </h3>
      <small>
        {name}
        <br />
        {facts.join(' · ')}
      </small>
      <div class="pair">
        {regions.length > 1 && (
          <Select
            label="Region"
            value={region}
            choices={regions.map((one) => [one, one])}
            onChange={onRegion}
          />
        )}
        {years.length > 1 && (
          <Select
            label="Year shown"
            value={year}
            choices={years.map((one) => [one, `${one}`])}
            onChange={setYear}
          />
        )}
      </div>
      {regions.length > 1 && (
        <small>
          One region is forecast at a time. For their sum, set the column of regions to “Something to add up”.
        </small>
      )}
      <Plot
        label={`Population pyramid of the table as read, ${year}`}
        height={290}
        options={options}
        inputs={[table, region, year]}
      />
      {positions.length > 1 && (
        <Legend
          items={positions
            .slice(0, 30)
            .map((id, at) => ({ label: describePosition(id).label, color: category(at) }))}
        />
      )}
    </section>
  );
}
