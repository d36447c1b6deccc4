import { agesOfDate, parseAge } from './ages.ts';
import { exactRole } from './names.ts';
import { parsePeriod } from './periods.ts';
import { namesPosition } from './positions.ts';
import { sexOfLabel } from './sexes.ts';

export type LabelKind = 'year' | 'sex' | 'age' | 'position';

/** What a label is about, judged alone. A bare number is taken for an age only where `bareAges` says so. */
export function kindOfLabel(text: string, bareAges = false): LabelKind | undefined {
  if (text === '' || text.length > 80 || exactRole(text)) return undefined;
  if (sexOfLabel(text)) return 'sex';
  if (parsePeriod(text)) return 'year';
  const age = parseAge(text);
  if (age ? !age.foreign && (bareAges || age.form !== 'bare') : bareAges && agesOfDate(text).length > 0)
    return 'age';
  return namesPosition(text) ? 'position' : undefined;
}
