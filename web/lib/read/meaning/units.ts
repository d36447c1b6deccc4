import { Refusal } from '../../refusal.ts';
import { type Cube, type Dimension, namesOf, partsOf, spellings } from '../cube.ts';
import { withParts, words } from '../labels/text.ts';
import { factorsIn, unitsIn } from '../labels/units.ts';
import { cure, figure, quote } from '../wording.ts';
import type { Context } from './context.ts';

interface Stated {
  factor: number;
  source: string;
}

/** The one unit that some texts give. */
function unitOf(texts: string[]): Stated | undefined {
  const [first, ...others] = texts.flatMap((source) =>
    factorsIn(source).map((factor) => ({ factor, source })),
  );
  const other = others.find(({ factor }) => factor !== first?.factor);
  if (first && other)
    throw new Refusal(
      `The unit is unclear: ${quote(first.source)} says ${figure(first.factor)} persons and ${quote(other.source)} says ${figure(other.factor)}. Give what to multiply the counts by${cure('--multiplier')}.`,
    );
  return first;
}

function unitOfLabel(dimension: Dimension, label: number): Stated | undefined {
  const texts = spellings(dimension, label).flatMap(withParts);
  // SDMX gives the unit as a power of ten.
  const isPower = namesOf(dimension).some((name) => /^unit mult/.test(words(name)));
  const power = isPower ? texts.find((text) => /^-?[1-9]$/.test(text)) : undefined;
  if (power) return { factor: 10 ** Number(power), source: `${dimension.name} ${dimension.labels[label]}` };
  // A bare number may be a code, and a bare word such as “Mill” the name of a place.
  const sign = dimension.role === 'region' ? /\p{L}.*[\d(]/u : /\p{L}/u;
  return unitOf(texts.filter((text) => dimension.role === 'measure' || sign.test(text)));
}

/** Fills in the factor of each observation of one sheet. A label's unit goes before the title's. */
function findUnits(cube: Cube, kept: Uint8Array, factors: Float64Array) {
  const texts = [
    ...cube.titles,
    ...(cube.corner ?? []),
    ...cube.dimensions.map(({ name }) => name),
    ...cube.footers.filter((text) => text.length < 60),
  ];
  const titled = unitOf(texts);
  const units = titled ? [titled] : [];
  factors.fill(titled?.factor ?? 1);
  for (const dimension of cube.dimensions) {
    if (['region', 'year', 'age'].includes(dimension.role ?? '') && !dimension.across) continue;
    if (dimension.labels.length > 500) continue;
    const mentions = dimension.labels.map((_, label) =>
      spellings(dimension, label).some((text) => unitsIn(text).length > 0 || /^-?[1-9]\b/.test(text)),
    );
    if (!mentions.includes(true)) continue;
    const own = new Map<number, Stated | undefined>();
    dimension.index.forEach((label, at) => {
      if (!kept[at] || !mentions[label]) return;
      if (!own.has(label)) own.set(label, unitOfLabel(dimension, label));
      const unit = own.get(label);
      if (unit) factors[at] = unit.factor;
    });
    for (const [label, unit] of own)
      if (unit) units.push(unit);
      else if (dimension.role === 'measure' || dimension.across) texts.push(...spellings(dimension, label));
  }
  const doubt =
    units.length > 0 ? undefined : texts.find((text) => unitsIn(text).some(({ doubtful }) => doubtful));
  return { titled, units, doubt };
}

/** The counts in persons, where a title, a heading or a unit says that they are in hundreds, thousands or millions. */
export function scaledValues({ cube, options, kept, notices }: Context): Float64Array {
  const scale = (value: number, factor: number) =>
    factor === 1 ? value : Number((value * factor).toPrecision(15));
  const { multiplier } = options;
  if (multiplier !== undefined) return cube.values.map((value) => scale(value, multiplier));
  const factors = new Float64Array(cube.values.length);
  let start = 0;
  const parts = partsOf(cube).map((part) => {
    const from = start;
    start += part.cube.values.length;
    return {
      name: part.name,
      ...findUnits(part.cube, kept.subarray(from, start), factors.subarray(from, start)),
    };
  });
  // The title of one sheet may or may not be meant for the next.
  const [stating, silent] = [
    parts.find(({ titled }) => titled),
    parts.find(({ units }) => units.length === 0),
  ];
  if (stating?.titled && silent)
    throw new Refusal(
      `${stating.name} has its unit in ${quote(stating.titled.source)}, but ${silent.name} has none. Bring them to one unit, or give what to multiply all counts by${cure('--multiplier')}.`,
    );
  for (const { doubt } of parts)
    if (doubt)
      notices.push(`${quote(doubt)} was not taken for the unit of the counts${cure('--multiplier')}.`);
  const units = parts.flatMap((part) => part.units);
  const distinct = new Set(units.map(({ factor }) => factor));
  for (const factor of distinct)
    notices.push(
      `${distinct.size > 1 ? 'Some' : 'The'} counts were multiplied by ${figure(factor)} because of ${quote(units.find((unit) => unit.factor === factor)?.source ?? '')}${cure('--multiplier')}.`,
    );
  return units.length > 0 ? cube.values.map((value, at) => scale(value, factors[at] ?? 1)) : cube.values;
}
