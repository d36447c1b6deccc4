import { axisX, axisY, gridX, rect, ruleX } from '@observablehq/plot';
import { useState } from 'preact/hooks';
import { describePosition } from '../../lib/data/positions.ts';
import { ageLabel, cellIndex, SEXES, type Table, yearsOf } from '../../lib/data/table.ts';
import type { StatedTotal } from '../../lib/read/counts/tabulate.ts';
import { counted, figure } from '../../lib/read/wording.ts';
import { Plot } from '../charts/plot.tsx';
import { pyramidOptions, sideOf } from '../charts/pyramid.ts';
import { category, MARGINS_WITH_LABEL, MUTED, PAPER } from '../charts/style.ts';
import { Select } from '../components/fields.tsx';
import { Legend } from '../components/figure.tsx';
import { compact, TotalsChart } from './totals-chart.tsx';

interface Props {
  name: string;
  table: Table;
  region: string;
  /** Regions that were left out as sums of others, and can be chosen all the same. */
  sums: string[];
  noun: string;
  stated: StatedTotal[];
  projection?: Table | undefined;
  onRegion(region: string): void;
}

/** Bars of persons per year of age, so that a wide age group does not look like a large cohort. */
function pyramid(table: Table, region: number, year: number) {
  const { ages, positions } = table;
  const lastWidth = (ages.at(-1) ?? 0) - (ages.at(-2) ?? -100);
  return (table.sexless ? ['both'] : SEXES).flatMap((name, sex) =>
    ages.flatMap((y1, age) => {
      const y2 = ages[age + 1] ?? Math.max(y1 + Math.min(lastWidth, 5), 100);
      let edge = 0;
      return positions.map((_, position) => {
        const count =
          (table.sexless ? 2 : 1) *
          (table.counts[cellIndex(table, { region, year, sex, age, position })] ?? 0);
        const x1 = edge;
        edge += (sideOf(name) * count) / (y2 - y1);
        return { x1, x2: edge, y1, y2, count, color: category(position) };
      });
    }),
  );
}

/** A table without sex has half a pyramid. */
function oneSided(label: string) {
  const quiet = { color: MUTED, tickSize: 0, tickPadding: 7, label: null };
  return [
    gridX({ ticks: 4, stroke: 'var(--rule)', strokeOpacity: 1 }),
    axisX({
      ...quiet,
      ticks: 4,
      tickFormat: compact.format,
      label,
      labelAnchor: 'center',
      labelArrow: false,
    }),
    axisY({ ...quiet, ticks: 5, tickFormat: (age: number) => `Age ${age}` }),
  ];
}

const rounded = (count: number) => figure(count >= 1000 ? Math.round(count) : count);

export function Preview({ name, table, region, sums, noun, stated, projection, onRegion }: Props) {
  const { regions, ages, positions } = table;
  const years = yearsOf(table, region);
  const [chosenYear, setYear] = useState<number>();
  const year = years.find((candidate) => candidate === chosenYear) ?? years.at(-1) ?? 0;
  const bars = pyramid(table, regions.indexOf(region), table.years.indexOf(year));
  const own = stated.filter(
    (one) => (one.region === region || one.region === '') && years.includes(one.year),
  );
  const given = own.find((one) => one.year === year)?.total;
  const persons = bars.reduce((sum, { count }) => sum + count, 0);
  const reach = bars.reduce((most, { x2 }) => Math.max(most, Math.abs(x2)), 0) || 1;
  const facts = [
    years.length > 1 ? `${years.length} years, ${years[0]} to ${years.at(-1)}` : `One year, ${year}`,
    `${counted(ages.length, 'age group')} to ${ageLabel(ages, ages.length - 1, table.oldest)}`,
    positions[0] === 'ALL' ? 'no household positions' : counted(positions.length, 'position'),
    ...(table.sexless ? ['both sexes together'] : []),
    ...(regions.length > 1 ? [counted(regions.length, 'region')] : []),
  ];
  const label = `${noun.replace(/^./, (letter) => letter.toUpperCase())} per year of age`;
  const blocks = () =>
    rect(bars, {
      x1: 'x1',
      x2: 'x2',
      y1: 'y1',
      y2: 'y2',
      fill: 'color',
      insetTop: ages.length > 30 ? 0 : 0.5,
    });
  const options = (width: number) =>
    table.sexless
      ? { ...MARGINS_WITH_LABEL, x: { nice: true }, marks: [...oneSided(label), blocks()] }
      : pyramidOptions(width, reach, [blocks(), ruleX([0], { stroke: PAPER, strokeWidth: 1.5 })], {
          label,
          format: compact.format,
        });
  return (
    <section class="stack review-preview">
      <h3>
        {rounded(persons)} {noun} in {regions.length > 1 || region ? `${region}, ` : ''}
        {year}
      </h3>
      <small>
        {given !== undefined && (
          <>
            {rounded(given) === rounded(persons)
              ? 'The file’s own total is the same.'
              : `The file’s own total is ${rounded(given)}.`}
            <br />
          </>
        )}
        {name}
        <br />
        {facts.join(' · ')}
      </small>
      <div class="pair">
        {regions.length > 1 && (
          <Select
            label="Region"
            value={region}
            choices={[
              ...regions.map((one) => [one, one] as const),
              ...sums.map((one) => [one, one, 'Sums of regions'] as const),
            ]}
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
      {regions.length > 1 && <small>The forecast opens on this region.</small>}
      <Plot
        label={`Population pyramid of the table as read, ${year}`}
        height={250}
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
      <TotalsChart table={table} region={region} noun={noun} stated={own} projection={projection} />
    </section>
  );
}
