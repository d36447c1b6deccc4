const UNITS = [1000, 100, 10, 5, 3, 1, 0.1, 0.01, 0.001, 0.0001];

/** The unit that the counts are rounded to: 100 for thousands with one decimal, 5 or 3 in a census that rounds at random. */
export function roundingUnit(values: Float64Array): number {
  // A few averages among the counts do not make them finer.
  const allowed = Math.floor(values.length / 20);
  const isUnit = (unit: number) => {
    let fractions = 0;
    return values.every(
      (value) =>
        !(Math.abs(value / unit - Math.round(value / unit)) >= 1e-6) ||
        (unit > 1 && value < 100 && value % 1 !== 0 && ++fractions <= allowed),
    );
  };
  return UNITS.find(isUnit) ?? 1e-5;
}
