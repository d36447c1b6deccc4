import { SEX_LETTERS, SEX_NUMBERS } from '../vocabulary/codes.ts';
import { firstMeaning, has, is, isTotal, isWord, without, words } from './text.ts';

/** `male`, `female` or `total` for a label that is about sex alone, such as “Men” or “2 Women, total”. */
export function sexOfLabel(text: string): string | undefined {
  const plain = words(text).replace(/^\d /, '');
  const rest = without(plain, 'ofWhich', 'total', 'persons', 'sex');
  if (is('male', rest)) return 'male';
  if (is('female', rest)) return 'female';
  return is('bothSexes', plain) || (has('male', plain) && has('female', plain) && plain.length < 35)
    ? 'total'
    : undefined;
}

/** The one sex that a title or a sheet's name speaks of. */
export function sexInTitle(text: string): string | undefined {
  const plain = words(text).replace('isle of man', '');
  if (has('male', plain) === has('female', plain)) return undefined;
  return has('male', plain) ? 'male' : 'female';
}

/** The meanings of all labels of a column. Numeric codes count only where the column is known to be sex. */
export function readSexes(labels: string[][], numbers: boolean): (string | undefined)[] {
  const letters = new Set(labels.flat().map((text) => text.toUpperCase()));
  // Beside the Spanish H for hombres, M is for mujeres.
  const letter = (code: string) => (code === 'M' && letters.has('H') ? 'female' : SEX_LETTERS.get(code));
  return labels.map(
    (texts) =>
      firstMeaning(texts, sexOfLabel) ??
      firstMeaning(texts, (text) => {
        if (text === '' || isTotal(text) || isWord('persons', text)) return 'total';
        if (isWord('notStated', text)) return 'unknown';
        return (
          letter(text.toUpperCase()) ??
          (numbers ? (SEX_NUMBERS.get(text.replace(/\.0$/, '')) ?? sexInTitle(text)) : undefined)
        );
      }),
  );
}
