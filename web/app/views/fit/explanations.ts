export { EXPLANATIONS } from '../../../../wasm/generated/explanations.ts';

const PARAMETER_NAMES: Record<string, string> = {
  a: 'a, the yearly shift',
  b: 'b, the yearly change of slope',
  covariance_ab: 'Covariance of a and b',
  drift: 'Drift',
  drift_unit_length: 'Drift (b(x) of unit length)',
  drift_sd: 'Standard deviation of the drift',
  period_trend: 'Trend of the age',
  cohort_retention: 'Part of its lead that a cohort keeps in a year',
  error_factor: 'Size of past errors, over the default',
  reversion: 'Part of a year’s step that is noise',
  past_forecasts: 'Past ten-year forecasts behind that',
  persistence: 'Persistence ρ',
  innovation_sd: 'Standard deviation of innovations',
  innovation_sd_unit_length: 'Standard deviation of innovations (b(x) of unit length)',
  fit_sd: 'Standard deviation of the fit error',
  mean_squared_error: 'Mean squared error of the old forecast',
  r_squared: 'R²',
  age_correlation: 'Estimated correlation of neighbouring ages',
  sex_correlation: 'Estimated correlation of men and women',
  series_tested: 'Series tested for autocorrelation',
  share_autocorrelated: 'Share that is autocorrelated (5% level)',
  arima_phi: 'Their median φ in an ARIMA(1,1,0)',
  arima_sd_ratio: 'Its residual SD over the random walk’s',
};

export function parameterName(parameter: string): string {
  const own = parameter.replace(/^errors\./, '');
  return (own === parameter ? '' : 'Errors: ') + (PARAMETER_NAMES[own] ?? own.replace(/_/g, ' '));
}

export const GROUP_NAMES: Record<string, string> = {
  male: 'Men',
  female: 'Women',
  both: 'Both',
  product: 'Product',
  ratio: 'Ratio',
};
