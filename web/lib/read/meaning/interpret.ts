import type { Dimension } from '../cube.ts';
import type { Role } from '../options.ts';
import { cure, quote, quoteAll } from '../wording.ts';
import { ageMeanings } from './ages.ts';
import { type Context, labelsWhere, type Meaning } from './context.ts';
import { furtherMeanings, measureMeanings } from './further.ts';
import { positionMeanings } from './positions.ts';
import { regionMeanings } from './regions.ts';
import { sexMeanings } from './sexes.ts';
import { yearMeanings } from './years.ts';

export type Meanings = Map<Dimension, Meaning[]>;

/** What narrows the data comes first, so that totals are looked for only in what is kept. */
const STEPS: [Role, (context: Context, dimension: Dimension) => Meaning[]][] = [
  ['measure', measureMeanings],
  ['year', yearMeanings],
  ['other', furtherMeanings],
  ['region', regionMeanings],
  ['sex', sexMeanings],
  ['age', ageMeanings],
  ['position', positionMeanings],
];

const EXPECTED: Partial<Record<Role, [noun: string, example: string]>> = {
  year: ['a year', '2020'],
  sex: ['a sex', 'male|female|total'],
  age: ['an age', '0-4|85+|total'],
};

export function reportUnknownLabels(context: Context, dimension: Dimension, meanings: Meaning[]): void {
  const open = labelsWhere(meanings, (meaning) => meaning === undefined);
  const [noun, example] = EXPECTED[dimension.role ?? 'ignore'] ?? [];
  if (open[0] === undefined || !noun) return;
  const labels = quoteAll(
    open.map((label) => dimension.labels[label] ?? ''),
    4,
  );
  context.problems.push(
    `Under ${quote(dimension.name)}, ${labels} could not be read as ${noun} (first beside ${context.placeOf(dimension, open[0])}). Say what ${open.length > 1 ? 'each' : 'it'} means${cure(`--label LABEL=${example}`)}.`,
  );
}

function reportLacking(context: Context, meanings: Meanings): void {
  const { dimensions } = context.cube;
  const of = (role: Role) =>
    meanings.get(dimensions.find((dimension) => dimension.role === role) as Dimension);
  const unexplained = dimensions.filter(({ role, labels }) => role === 'other' && labels.length > 1);
  const hint = (role: Role, most: number) => {
    const names = unexplained.filter(({ labels }) => labels.length <= most).map(({ name }) => name);
    return names.length > 0
      ? ` If ${names.length > 1 ? 'one of ' : ''}${quoteAll(names, 3)} holds it, say so${cure(`--role COLUMN=${role}`)}.`
      : '';
  };
  const [sexes, ages] = [of('sex'), of('age')];
  const lacks: string[] = [];
  if (!sexes)
    lacks.push(
      `No column for sex was found, so the table seems to have both sexes together only. Men and women are needed apart.${hint('sex', 4)}`,
    );
  else if (!sexes.includes(undefined)) {
    const present = ['male', 'female'].filter((sex) => sexes.includes(sex));
    if (present.length === 0)
      lacks.push('The table has both sexes together only. Export it again with men and women apart.');
    else if (present.length === 1 && !sexes.includes('total'))
      lacks.push(
        `The table has one sex only (${present[0]}). Export it again with both, or add the file with the other.`,
      );
  }
  if (!ages)
    lacks.push(
      `The table has no ages: no column for age was found. Age groups are needed.${hint('age', 200)}`,
    );
  else if (ages.every((age) => age !== undefined && !/^\d/.test(age)))
    lacks.push('The table has no ages, only the total of all ages. Export it again with age groups.');
  if (!of('year')) lacks.push(`No year was found in the table or its title. Give the year${cure('--year')}.`);
  else if (of('year')?.every((year) => year === 'ignore'))
    lacks.push('None of the table’s years is among those to keep.');
  if (lacks.length > 0) context.problems.unshift(lacks.join(' '));
}

/** The meaning of every label. What stands in the way of a table is left in `context.problems`. */
export function interpret(context: Context): Meanings {
  const meanings: Meanings = new Map();
  for (const [role, step] of STEPS)
    for (const dimension of context.cube.dimensions.filter((candidate) => candidate.role === role)) {
      const found = step(context, dimension);
      meanings.set(dimension, found);
      reportUnknownLabels(context, dimension, found);
      context.drop(dimension, found);
    }
  reportLacking(context, meanings);
  return meanings;
}
