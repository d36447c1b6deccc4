import { type Cube, type Dimension, dimensionOf } from '../cube.ts';
import { yearsIn } from '../labels/periods.ts';
import { sexInTitle } from '../labels/sexes.ts';
import { hasWord } from '../labels/text.ts';
import type { ReadOptions, Role } from '../options.ts';
import { cure, quote } from '../wording.ts';

/** The day of a download is not the year of its table. */
const namesYear = (text: string) =>
  yearsIn(text).length === 1 &&
  !hasWord('issued', text) &&
  !/\d{4}[-_]\d\d[-_]\d\d.*\.\w+$/.test(text.slice(-100));

/** Year and sex from the options, the sheet's name, the titles or the file's name, where no column has them. */
export function fromTitles(
  cube: Cube,
  present: Set<Role | undefined>,
  names: string[],
  options: ReadOptions,
  notices: string[],
): Dimension[] {
  const texts = [names[0] ?? '', ...cube.titles.slice(0, 8), ...(cube.corner ?? []), ...names.slice(1)];
  const constant = (role: Role, label: string, source?: string) => {
    if (source)
      notices.push(
        `No column gives the ${role}: ${label} was taken from ${quote(source)}${role === 'year' ? cure('--year') : ''}.`,
      );
    return { ...dimensionOf(role === 'year' ? 'Year' : 'Sex', cube.values.length, () => label), role };
  };
  const added: Dimension[] = [];
  if (!present.has('year')) {
    const source = options.year ? undefined : texts.find(namesYear);
    const year = options.year ?? yearsIn(source ?? '')[0];
    if (year) added.push(constant('year', `${year}`, source));
  }
  const source = present.has('sex') ? undefined : texts.find(sexInTitle);
  if (source) added.push(constant('sex', sexInTitle(source) ?? '', source));
  return added;
}
