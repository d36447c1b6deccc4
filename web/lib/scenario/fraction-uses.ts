/** Which of a fraction's options each model reads. */
import type { FractionOptions } from '../../../wasm/types.ts';
import type { Scenario } from './schema.ts';

type Model = Scenario['model']['id'] | Scenario['errors']['id'];

const OF_INDEX: Model[] = ['lee-carter', 'product-ratio'];

/** By the models whose point path, and whose errors, the option changes. `any` is all errors but `none`. */
const USES: Record<keyof FractionOptions, { path?: Model[]; errors?: Model[] | 'any' }> = {
  trendYears: { path: ['cohort', 'rwd', 'brass', ...OF_INDEX], errors: OF_INDEX },
  sexesApart: { path: ['brass'], errors: ['brass'] },
  index: { path: OF_INDEX, errors: OF_INDEX },
  fittedJumpOff: { path: OF_INDEX, errors: OF_INDEX },
  smoothing: { path: OF_INDEX, errors: OF_INDEX },
  agePattern: { path: OF_INDEX, errors: OF_INDEX },
  bootstrap: { errors: OF_INDEX },
  ratioDrift: { path: ['product-ratio'], errors: ['product-ratio'] },
  ageCorrelation: { errors: 'any' },
  sexCorrelation: { errors: 'any' },
  innovationSd: { errors: ['given'] },
  driftSd: { errors: ['given'] },
};

/** False where the option cannot change this scenario's forecast. */
export function optionApplies(
  { model, errors }: Pick<Scenario, 'model' | 'errors'>,
  option: keyof FractionOptions,
): boolean {
  const uses = USES[option];
  const ofErrors = errors.id === 'model' ? model.id : errors.id;
  if (uses.path?.includes(model.id)) return true;
  return uses.errors === 'any' ? ofErrors !== 'none' : (uses.errors?.includes(ofErrors) ?? false);
}
