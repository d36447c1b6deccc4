import type { Dimension } from '../cube.ts';
import { dateOfSerial, parsePeriod } from '../labels/periods.ts';
import { firstMeaning, hasWord, isTotal } from '../labels/text.ts';
import { cure, quote, quoteAll } from '../wording.ts';
import type { Context, Meaning } from './context.ts';
import { allSpellings } from './variables.ts';

/** The title or label that dates the counts at the end of the year. */
function yearEndSource({ cube }: Context): string | undefined {
  const labels = cube.dimensions.flatMap(({ name, labels, role }) => [
    name,
    ...(role !== 'year' && role !== 'age' && labels.length < 5 ? labels : []),
  ]);
  return [...cube.titles, ...labels].find((text) => hasWord('yearEnd', text));
}

/** The year of the 1 January that each period stands for. Of several periods in a year, one is used. */
export function yearMeanings(context: Context, dimension: Dimension): Meaning[] {
  const { options, notices } = context;
  const asked = context.corrections(dimension, (meaning) => /^\d{4}$/.test(meaning));
  const periods = allSpellings(dimension).map((texts, label) =>
    asked[label]
      ? undefined
      : firstMeaning(texts, (text) =>
          parsePeriod(/^[2-5]\d{4}$/.test(text) ? dateOfSerial(Number(text)) : text),
        ),
  );
  const example = (test: (period: NonNullable<(typeof periods)[0]>) => unknown) =>
    dimension.labels[periods.findIndex((period) => period && test(period))];

  const source = options.yearEnd === undefined ? yearEndSource(context) : undefined;
  const shift = options.yearEnd || source ? 1 : 0;
  const [bare, moved] = [example(({ month }) => !month), example((period) => period.moved)];
  const midYear = context.cube.titles.find((title) =>
    /\bmid[- ](year|\d{4})|\b(1\.? jul|july 1|30\.? jun)/i.test(title),
  );
  if (bare && midYear && !shift)
    notices.push('The counts are for the middle of the year. They stand for that year as they are.');
  else if (bare && shift)
    notices.push(
      `The counts are at 31 December${source ? `, says ${quote(source)}` : ''}. Each year was moved to 1 January of the next${source ? cure('--no-year-end') : ''}.`,
    );
  else if (
    bare &&
    options.yearEnd === undefined &&
    dimension.name !== 'year' &&
    !/JJ00/.test(bare) &&
    !context.cube.titles.some((title) => /\b1(st)?\.? jan|january 1/i.test(title))
  )
    notices.push(
      `The counts were taken to be at 1 January. If they are at 31 December, say so${cure('--year-end')}.`,
    );
  if (moved) notices.push(`31 December, as in ${quote(moved)}, was read as 1 January of the next year.`);

  // The month that most years have, so that the steps are whole years; January if it is as common as any.
  const years = new Map<number, Set<number>>();
  for (const period of periods)
    if (period) years.set(period.month ?? 1, (years.get(period.month ?? 1) ?? new Set()).add(period.year));
  const [[month] = [1]] = [...years].sort(([a, inA], [b, inB]) => inB.size - inA.size || a - b);
  const covered = years.get(month);
  const isSpare = periods.map(
    (period) =>
      period !== undefined &&
      (period.month ?? 1) !== month &&
      (covered?.has(period.year) || (covered?.size ?? 0) > years.size),
  );
  const late = periods.findIndex((period, label) => (period?.month ?? 1) !== 1 && !isSpare[label]);
  if (late >= 0)
    notices.push(
      `${quote(dimension.labels[late] ?? '')} is not 1 January. Its counts stand for ${periods[late]?.year} as they are.`,
    );
  if (isSpare.includes(true))
    notices.push(
      `One date in each year was used. Left out: ${quoteAll(
        dimension.labels.filter((_, label) => isSpare[label]),
        3,
      )}.`,
    );

  const [first, last] = options.years ?? [0, Infinity];
  return periods.map((period, label) => {
    const text = dimension.labels[label] ?? '';
    if (isSpare[label] || (!period && !asked[label] && (text === '' || isTotal(text)))) return 'ignore';
    const meaning = asked[label] ?? (period && `${period.year + (period.month ? 0 : shift)}`);
    if (!/^\d{4}$/.test(meaning ?? ''))
      return meaning === 'total' || meaning === 'ignore' ? 'ignore' : undefined;
    return Number(meaning) < first || Number(meaning) > last ? 'ignore' : meaning;
  });
}
