import { yearOf } from '../../lib/report/question.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';
import { Slider } from '../components/fields.tsx';
import { useSession } from '../state/session.ts';

export function useYear(scenario: Scenario, first = scenario.fit.to): number {
  return yearOf(scenario, useSession().view.value, first);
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
