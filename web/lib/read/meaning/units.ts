import { namesOf, spellings } from '../cube.ts';
import { saysThousands, withParts, words } from '../labels/text.ts';
import { cure, quote } from '../wording.ts';
import type { Context } from './context.ts';

/** The counts in persons, where a title, a heading or a unit says that they are in thousands. */
export function scaledValues({ cube, options, kept, notices }: Context): Float64Array {
  const scale = (value: number, factor: number) =>
    factor === 1 ? value : Number((value * factor).toPrecision(15));
  const { multiplier } = options;
  if (multiplier !== undefined) return cube.values.map((value) => scale(value, multiplier));
  let source = [...cube.titles, ...cube.footers.filter((text) => text.length < 60)].find(saysThousands);
  const factors = new Float64Array(cube.values.length).fill(source ? 1000 : 1);
  for (const dimension of cube.dimensions) {
    if (['region', 'year', 'age'].includes(dimension.role ?? '') && !dimension.across) continue;
    if (dimension.labels.length > 500) continue;
    // SDMX gives the unit as a power of ten.
    const isPower = namesOf(dimension).some((name) => /^unit mult/.test(words(name)));
    const own = dimension.labels.map((_, label) => {
      const texts = spellings(dimension, label).flatMap(withParts);
      const power = isPower ? texts.find((text) => /^\d$/.test(text)) : undefined;
      return power
        ? 10 ** Number(power)
        : texts.some((text) => saysThousands(text) && (dimension.role === 'measure' || /\p{L}/u.test(text)))
          ? 1000
          : 1;
    });
    if (own.every((factor) => factor === 1)) continue;
    dimension.index.forEach((label, at) => {
      if (!kept[at] || own[label] === 1) return;
      factors[at] = own[label] ?? 1;
      source ??=
        spellings(dimension, label).find(saysThousands) ?? `${dimension.name} ${dimension.labels[label]}`;
    });
  }
  if (!source) return cube.values;
  const factor = factors.reduce((a, b) => Math.max(a, b), 1);
  notices.push(
    `The counts were multiplied by ${factor.toLocaleString('en')} because of ${quote(source)}${cure('--multiplier')}.`,
  );
  return cube.values.map((value, at) => scale(value, factors[at] ?? 1));
}
