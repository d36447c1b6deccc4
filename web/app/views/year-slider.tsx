import type { Scenario } from '../../lib/scenario/schema.ts';
import { Slider } from '../components/fields.tsx';
import { useSession } from '../state/session.ts';

/** The view's year, kept between `first` and the end of the forecast. */
export function useYear(scenario: Scenario, first = scenario.fit.to): number {
  return Math.max(first, Math.min(scenario.to, useSession().view.value.year ?? scenario.to));
}

export function YearSlider({ scenario, first = scenario.fit.to }: { scenario: Scenario; first?: number }) {
  const session = useSession();
  return (
    <Slider
      label="Year"
      value={useYear(scenario, first)}
      min={first}
      max={scenario.to}
      onChange={(year) => session.show({ year })}
    />
  );
}
