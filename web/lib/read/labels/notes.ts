const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const POWER = /(?<=(?:[x×(]|\bin) ?10)[³⁶]/g;
const RAISED = /[⁰¹²³⁴-⁹⁽⁾ᵃᵇᶜᵈᵉ†‡](?:[⁰¹²³⁴-⁹⁽⁾ᵃᵇᶜᵈᵉ†‡˒⁻]|,(?=[⁰¹²³⁴-⁹]))*/g;
const BRACKETED =
  / ?\[(?:(?:foot)?notes?|noot|nota|fu(?:ss|ß)note|anm\.?|not|fotnot)? ?\d{1,3}(?:(?:,| and) ?(?:note )?\d{1,3}){0,9}\]/gi;

/** A label or a count without its footnote marks: `1000¹`, `2021 [note 2]`. The power in “x 10³” stays. */
export function withoutNotes(text: string): string {
  if (!/[[²³¹ᵃ-⁾]/.test(text)) return text;
  const rest = text
    .replace(POWER, (digit) => `^${RAISED_DIGITS.indexOf(digit)}`)
    .replace(text.includes('(') ? RAISED : new RegExp(`${RAISED.source}\\)?`, 'g'), '')
    .replace(BRACKETED, '')
    .replace(/ ?\(\)$/, '')
    .trim();
  // `[1]` by itself is a label.
  return rest === '' && text.startsWith('[') ? text : rest;
}
