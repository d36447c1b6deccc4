import type { ModelId } from '../../../lib/scenario/schema.ts';

/** ξ(x, t) is the logit of the fraction at age x in year t. */
export const EXPLANATIONS: Record<ModelId, { equation: string[]; words: string }> = {
  cohort: {
    equation: ['ξ(x, t + 1) = ξ(x, t) + k · lead(cohort) + (1 − k) · damped trend(x) + e(x, t)'],
    words:
      'A generation that differs from the one before it, by marrying less for instance, takes that lead along as it ages. It keeps the part k: little while it is young, and less where many people change position. The rest follows the fading trend of its age. The ranges are scaled by how far this model missed when run from earlier years of the same table.',
  },
  constant: {
    equation: ['ξ(x, t + 1) = ξ(x, t) + e(x, t)'],
    words:
      'Every fraction stays where it was last observed, so households change only because the population does. The yearly surprises e are as large as past changes at that age.',
  },
  rwd: {
    equation: ['ξ(x, t + 1) = ξ(x, t) + D(x) + e(x, t)'],
    words:
      'Each age and sex keeps moving at its own past average pace, the drift D. Nothing ties neighbouring ages together, so over decades the age profile can become ragged.',
  },
  brass: {
    equation: ['ξ(x, t + 1) = ξ(x, t) + a + b · ξˢ(x) + e(x, t)'],
    words:
      'The standard ξˢ is the average age profile of the fitting years. Each year, a moves the whole profile up or down and b makes it steeper or flatter. With only two numbers for the trend, the profile keeps its shape, but changes that differ by age are missed.',
  },
  'lee-carter': {
    equation: ['ξ(x, t) = a(x) + b(x) · k(t) + e(x, t)', 'k(t + 1) = D + ρ · k(t) + d(t)'],
    words:
      'a(x) is the average age profile, k(t) is one trend for all ages, and b(x) says how strongly each age follows it. Only k is forecast, as a random walk with drift (ρ = 1) or an AR(1) process. Where b(x) changes sign, ages move in opposite directions and the profile twists.',
  },
  'product-ratio': {
    equation: ['ξ(men) = p + r,  ξ(women) = p − r', 'p(x, t) = a(x) + b(x) · k(t) + e(x, t), and likewise r'],
    words:
      'The product p is the average of men and women, and the ratio r is half their difference. Each gets a Lee-Carter model, which keeps the two sexes from drifting apart as fast as separate models would.',
  },
  multistate: {
    equation: ['V(t + h) = exp(hM) · V(t) + Q · I(t)'],
    words:
      'People V move between positions at the yearly rates M, cohort by cohort, and immigrants I join them. Men and women enter and leave unions in step. This gives the expected shares; the errors around them come from another model.',
  },
  supplied: {
    equation: ['ξ(x, t) = your forecast + error'],
    words:
      'The expected shares follow the table that you supplied, with straight lines between its years. The errors around them are estimated from the observed years.',
  },
};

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
