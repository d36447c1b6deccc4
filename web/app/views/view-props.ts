import type { ForecastResult } from '../../lib/results/forecast.ts';

export interface ViewProps {
  result: ForecastResult;
}
