import { describe, expect, test } from 'vitest';
import { againstUn, forecast, HAS_SOURCES, summary, unPack } from './un-support.ts';

describe.skipIf(!HAS_SOURCES)('forecasts from UN packs (skipped without the UN source files)', () => {
  test.each(['nld', 'dnk', 'fin', 'nor', 'jpn'])('%s has the UN median and widths in 2054', (iso) => {
    const { median, ...widths } = againstUn(iso, 3000);
    expect(Math.abs(median - 1)).toBeLessThan(0.02);
    for (const [name, width] of Object.entries(widths)) expect(Math.abs(width - 1), name).toBeLessThan(0.25);
  });

  test.each(['ner', 'qat', 'isl'])('%s is sane, and keeps the books on every path', (iso) => {
    const paths = 1000;
    const { population, births, deaths, netMigration, totalFertility, femaleLifeExpectancy } = forecast(
      iso,
      paths,
    );
    expect(population.values.every((persons) => persons > 0 && persons < 3e8)).toBe(true);
    expect([...births.values, ...deaths.values].every((events) => events >= 0)).toBe(true);
    expect(totalFertility.values.every((children) => children > 0.3 && children < 12)).toBe(true);
    expect(femaleLifeExpectancy.values.every((years) => years > 40 && years < 110)).toBe(true);
    const gaps = births.values.map((born, index) => {
      const [start = 0, end = 0] = [population.values[index], population.values[index + paths]];
      return (
        Math.abs(start + born - (deaths.values[index] ?? 0) + (netMigration.values[index] ?? 0) - end) /
        Math.max(start, end)
      );
    });
    expect(gaps.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-6);
    expect(Math.abs(againstUn(iso, paths).median - 1)).toBeLessThan(0.1);
  });

  test('the Danish setting has the CVs of the slides', () => {
    const { population } = forecast('dnk', 6000, { calibration: 'danish' }, 2011);
    [0.01, 0.028, 0.053].forEach((target, index) => {
      expect(Math.abs(summary(population, 10 * (index + 1)).cv / target - 1)).toBeLessThan(0.1);
    });
  });

  test('from an old jump-off, the observed rates give the observed population', () => {
    const report = forecast('nld', 0, {}, 1960);
    const observed = unPack('nld').rates.population.values[1990 - 1951] ?? 0;
    expect(Math.abs(summary(report.population, 30).median / observed - 1)).toBeLessThan(0.01);
    expect(report.notices.join()).toMatch(/could not have known/);
  });
});
