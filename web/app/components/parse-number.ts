/** Reads "1,500,000" and "0,5" as people mean them. */
export function parseNumber(text: string): number {
  const compact = text.replace(/\s/g, '').replace('−', '-');
  if (compact === '') return Number.NaN;
  return Number(
    /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(compact) ? compact.replace(/,/g, '') : compact.replace(',', '.'),
  );
}

/** With spaces, commas or semicolons between them. */
export function numbersIn(text: string): number[] {
  return text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
}
