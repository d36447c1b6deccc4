import { type Dimension, spellings } from '../cube.ts';
import { isOpenEnded, parseAge } from '../labels/ages.ts';
import { firstMeaning } from '../labels/text.ts';

/** Eurostat's open-ended class starts where the other ages of a region and year stop, so it gets a label for each start. */
export function closeOpenAges(dimensions: Dimension[], values: Float64Array): void {
  const [ages, region, year] = ['age', 'region', 'year'].map((role) =>
    dimensions.find((one) => one.role === role),
  );
  const open = ages?.labels.findIndex((_, label) => spellings(ages, label).some(isOpenEnded)) ?? -1;
  if (!ages || open < 0) return;
  const ends = ages.labels.map(
    (_, label) => firstMeaning(spellings(ages, label), parseAge)?.upper ?? Infinity,
  );
  const sliceAt = (at: number) =>
    (region?.index[at] ?? 0) * (year?.labels.length ?? 1) + (year?.index[at] ?? 0);
  const oldest = new Map<number, number>();
  ages.index.forEach((label, at) => {
    const end = ends[label] ?? Infinity;
    if (end < Infinity && !Number.isNaN(values[at]))
      oldest.set(sliceAt(at), Math.max(end, oldest.get(sliceAt(at)) ?? 0));
  });
  const last = ends.reduce((most, end) => (end < Infinity ? Math.max(most, end) : most), 0);
  const [labels, aliases, added] = [[...ages.labels], [...ages.aliases], new Map<number, number>()];
  const index = ages.index.map((label, at) => {
    const end = label === open ? (oldest.get(sliceAt(at)) ?? last) : last;
    if (end === last) return label;
    if (!added.has(end)) {
      added.set(end, labels.push(`${end + 1} and over`) - 1);
      aliases.push([]);
    }
    return added.get(end) ?? label;
  });
  Object.assign(ages, { labels, aliases, index });
}
