import { useState } from 'preact/hooks';
import { type ForecastResult, forecast } from '../../lib/results/forecast.ts';
import { betterMethodsNotice, bothAnswers } from '../../lib/results/update.ts';
import { withTodaysMethods } from '../../lib/scenario/methods.ts';
import { useSession } from '../state/session.ts';
import { useAnalysis } from '../state/use-analysis.ts';

/** For a forecast on retired methods: what today's give, and the way to take them. */
export function UpdateOffer({ result }: { result: ForecastResult }) {
  const session = useSession();
  const [declined, setDeclined] = useState(false);
  const { value: both } = useAnalysis(
    async (runtime, options) =>
      declined
        ? ''
        : bothAnswers(result, await forecast(runtime, withTodaysMethods(result.scenario), options)),
    [result, declined],
  );
  if (declined) return null;
  return (
    <section class="banner" aria-label="Better methods">
      <div>
        <p>{betterMethodsNotice(result.scenario)}</p>
        <p aria-live="polite">{both}</p>
      </div>
      <div class="buttons">
        <button type="button" onClick={() => session.edit((old) => withTodaysMethods(old))}>
          Use today’s methods
        </button>
        <button type="button" class="quiet" onClick={() => setDeclined(true)}>
          Keep these
        </button>
      </div>
    </section>
  );
}
