/** What the numbers of a table are: persons, households or rates; observed or projected. */
import { type Cube, type Dimension, namesOf, spellings } from '../cube.ts';
import { POSITION_IDS } from '../labels/position-ids.ts';
import { positionOf, schemeOf } from '../labels/positions.ts';
import { hasWord, isRatio, isWord, withParts } from '../labels/text.ts';
import { type Holds, topicOf } from '../labels/topics.ts';

export interface Subject {
  holds: Holds;
  /** The text that says so. Empty where nothing does. */
  because: string;
  /** The title that calls all of it a projection. */
  projected?: string | undefined;
  /** The title that speaks of both observed and projected years. */
  mixed?: string | undefined;
  /** As in “2018-based”. */
  baseYear?: number | undefined;
}

/** A rate per thousand is no larger. */
const LARGEST_RATIO = 1000;

/** The headings over the numbers, and the units that hold for every row. */
function valueLabels(dimensions: Dimension[]): string[][] {
  return dimensions
    .filter(({ role, across, labels }) =>
      ['sex', 'age', 'year', 'region'].includes(role ?? '')
        ? false
        : role === 'measure' || (across && labels.length === 1),
    )
    .filter(({ name }) => !/^(unit.?mult|scalar)/i.test(name))
    .map((dimension) =>
      dimension.labels
        .slice(0, 300)
        .map((_, label) => spellings(dimension, label).flatMap(withParts).join(' ')),
    );
}

/** Whether the positions are those of persons, whatever a title such as “Households” says. */
function isOfPersons(position: Dimension | undefined, isTitled: boolean): boolean {
  if (!position) return false;
  const labels = position.labels.slice(0, 300).map((_, label) => spellings(position, label));
  const scheme = schemeOf(namesOf(position), labels);
  const ids = labels.map((texts) =>
    /\d/.test(texts[0] ?? '') && /adult/i.test(texts[0] ?? '') ? undefined : positionOf(texts, scheme),
  );
  const isNamed = (concept: 'position' | 'householdType') =>
    namesOf(position).some((name) => isWord(concept, name));
  if (isNamed('householdType')) return false;
  return (
    position.labels.some((label) => POSITION_IDS.includes(label) && !/^(HEAD|ALL)/.test(label)) ||
    labels.some(([label = '']) => topicOf(label).holds === 'persons') ||
    ids.some((id) => id === 'CHLD' || id === 'INST' || id === 'NONHEAD') ||
    (ids.includes('HEAD') &&
      ids.includes('total') &&
      !labels.every(([label = '']) => topicOf(label).holds === 'households')) ||
    (isNamed('position') && !ids.includes('HEAD')) ||
    (!isTitled && !ids.includes('HEAD'))
  );
}

function holdings(cube: Cube, sheet: string): Pick<Subject, 'holds' | 'because'> {
  const { dimensions, values } = cube;
  let [largest, fractions] = [0, false];
  for (const value of values) {
    if (value > largest) largest = value;
    fractions ||= value % 1 > 0;
  }
  const titles = [
    ...(cube.corner ?? []).filter((text) => !hasWord('householdType', text)),
    ...cube.titles.slice(0, 6),
    sheet,
  ];
  const isScaled = [...titles, ...dimensions.flatMap(({ labels }) => labels.slice(0, 5))].some(
    (text) => hasWord('thousands', text) || hasWord('millions', text) || /x ?10/.test(text),
  );
  const mayBeRatios = largest <= LARGEST_RATIO;
  const headings = valueLabels(dimensions);
  const ratioHeading = headings.find((labels) => labels.every(isRatio))?.[0];
  const said = (texts: string[], ratios: boolean) =>
    texts.map((because) => ({ because, holds: topicOf(because, ratios).holds }));
  const titled = said(titles, mayBeRatios && (fractions || largest <= 100));
  const headed = headings.map((labels) => {
    const counts = said(
      labels.filter((label) => !isRatio(label)),
      false,
    );
    return counts.find(({ holds }) => holds !== 'households') ?? counts[0];
  });
  const position = dimensions.find(({ role, labels }) => role === 'position' && labels.length > 1);
  const ratioTitle = headed.some((one) => one?.holds)
    ? undefined
    : titled.find(({ holds }) => holds === 'rates' || holds === 'ratios');
  const ratio =
    ratioHeading ?? ratioTitle?.because ?? (largest <= 1 && fractions && !isScaled ? '' : undefined);
  const named = dimensions.flatMap((dimension) =>
    dimension.role === 'age' || dimension.role === 'sex' ? namesOf(dimension) : [],
  );
  const namesHead = named.find((name) => hasWord('head', name));
  if (ratio !== undefined) {
    const texts = [...headings.flat(), ...titles, ...(position?.labels.slice(0, 30) ?? [])];
    const isHeadship = namesHead ?? texts.find((text) => topicOf(`${text} %`).holds === 'rates');
    const isShares = position?.labels.some(
      (label) => POSITION_IDS.includes(label) || positionOf([label], 'household') === 'INST',
    );
    return { holds: isHeadship && !isShares ? 'rates' : 'ratios', because: ratio };
  }
  const single =
    dimensions.find(({ role, labels }) => role === 'position' && labels.length === 1)?.labels[0] ?? '';
  const heading = [...headed, ...said([single], false)].find((one) => one?.holds);
  const title = titled.find(({ holds }) => holds === 'persons' || holds === 'households');
  const found = heading ?? (namesHead ? { because: namesHead, holds: 'households' } : title);
  const isHouseholds =
    single === 'HEAD' || (found?.holds === 'households' && !isOfPersons(position, found.because !== sheet));
  return isHouseholds
    ? { holds: 'households', because: found?.because ?? single }
    : { holds: 'persons', because: found?.holds === 'persons' ? found.because : '' };
}

/** @param cube with roles */
export function subjectOf(cube: Cube, sheet: string): Subject {
  const titles = [
    sheet,
    ...cube.titles.slice(0, 6).toReversed(),
    ...(cube.corner ?? []),
    ...valueLabels(cube.dimensions).flatMap((labels) => (labels.length === 1 ? labels : [])),
  ];
  // The text nearest to the table decides: a workbook of projections may have a sheet of censuses.
  const dating = titles.find(
    (text) =>
      hasWord('projection', text) ||
      isWord('observed', text) ||
      (hasWord('observed', text) && topicOf(text).holds),
  );
  const isProjected = dating !== undefined && hasWord('projection', dating);
  const base = titles
    .map((text) => /\b(\d{4})[- ]based\b|\bbas(?:is|e)(?: year)?:? (\d{4})\b/i.exec(text))
    .find(Boolean);
  const isMixed = isProjected && hasWord('observed', dating) && !/based on/i.test(dating);
  return {
    ...holdings(cube, sheet),
    projected: isProjected && !isMixed ? dating : undefined,
    mixed: isMixed ? dating : undefined,
    baseYear: base && isProjected ? Number(base[1] ?? base[2]) : undefined,
  };
}
