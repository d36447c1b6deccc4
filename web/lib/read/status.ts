/** What a file says of single counts: SDMX's OBS_STATUS, Eurostat's flags and JSON-stat's status. */
import { hasWord, withParts, words } from './labels/text.ts';

/** Bits. A count with `MISSING` is a placeholder. */
export const [BREAK, MISSING, FORECAST] = [1, 2, 4];

/** The sign under which a placeholder is reported and corrected. */
export const MISSING_MARK = 'M';

/** @param isSdmx capitals are SDMX's codes. Elsewhere they may be grades, as Statistics Canada's A to F are. */
export function statusOf(text: string, isSdmx: boolean): number {
  const [code = ''] = withParts(text.trim());
  const letters = code.replace(/[[\]|, ]/g, '');
  const bits = (broken: boolean, missing: boolean, forecast: boolean) =>
    (broken ? BREAK : 0) | (missing ? MISSING : 0) | (forecast ? FORECAST : 0);
  if (isSdmx && /^[A-Z]{1,3}$/.test(letters))
    return bits(letters.includes('B'), /^[MOLHQ]$/.test(letters), letters.includes('F'));
  if (/^[bcdefimnprsuz]{1,4}$/.test(letters))
    return bits(letters.includes('b'), letters === 'm', letters.includes('f'));
  return bits(
    hasWord('break', text),
    hasWord('missing', text) || /^(\.{2,6}|:)$/.test(code),
    hasWord('projection', text),
  );
}

/** Whether a column holds statuses, and whose. */
export function statusColumn(name: string): 'sdmx' | 'other' | undefined {
  const plain = words(name);
  if (/^obs(ervation)? (status|flag)/.test(plain)) return 'sdmx';
  return /^(flags?( codes?| and footnotes)?|status|symbols?)$/.test(plain) ? 'other' : undefined;
}
