import manifest from '../../../../package.json' with { type: 'json' };
import { PRESETS } from '../../../lib/papers/presets.ts';
import { assumptionsOf } from '../../../lib/report/assumptions.ts';
import { LONG_LINK } from '../../../lib/scenario/link.ts';
import { FanFigure } from '../../charts/fan-figure.tsx';
import { SmallFans } from '../../charts/small-fans.tsx';
import { linkTo } from '../../state/address.ts';
import { useSession } from '../../state/session.ts';
import { EXPLANATIONS } from '../fit/explanations.ts';
import { Headline } from '../forecast/headline.tsx';
import { NumbersTable } from '../forecast/numbers-table.tsx';
import { partsOf } from '../forecast/parts.ts';
import type { ViewProps } from '../view-props.ts';
import { MODEL_NAMES, placeOf } from '../words.ts';

export function ReportView({ result }: ViewProps) {
  const { document } = useSession();
  const { scenario, headline, fingerprint } = result;
  const { kind, parts, size } = partsOf(result);
  const link = document ? linkTo(document) : '';
  const papers = PRESETS.filter(({ id }, index) => index === 0 || id === scenario.preset);
  const today = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  return (
    <>
      <div class="buttons screen-only">
        <button type="button" class="primary" onClick={() => print()}>
          Print, or save as PDF
        </button>
      </div>
      <p class="eyebrow">{placeOf(result)}</p>
      <Headline fan={headline} level={scenario.level} />
      <FanFigure result={result} fan={headline} />
      {parts.length > 0 && <h2 class="section-title">By {kind}</h2>}
      <SmallFans fans={[...parts, ...size]} level={scenario.level} />
      <NumbersTable fans={[headline, ...parts, ...size]} level={scenario.level} />
      <h2 class="section-title">Method</h2>
      <p class="prose">
        This is a forecast by random shares. Each simulated future multiplies a population by age and sex with
        the shares of people in each position, and counts the households that those people make. The ranges
        say what the models expect. They do not cover a change of a kind that the data have never shown.
      </p>
      {scenario.positions.length > 1 && (
        <p class="prose">
          <strong>{MODEL_NAMES[scenario.model.id]}.</strong> {EXPLANATIONS[scenario.model.id].words}
        </p>
      )}
      <h2 class="section-title">Assumptions</h2>
      <dl class="facts">
        {[...assumptionsOf(scenario)].map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <h2 class="section-title">Citation and link</h2>
      <p class="prose">
        Hearthcast {manifest.version}. Probabilistic forecast for {placeOf(result)}, {scenario.fit.to}–
        {scenario.to}, fingerprint {fingerprint.result}. Computed on {today}. Data: {result.credit}.
      </p>
      {papers.map(({ id, authors, title, source }) => (
        <p key={id} class="prose">
          {authors}. {title}. <cite>{source}</cite>.
        </p>
      ))}
      <p class="address">
        <a href={link}>
          {link.length > LONG_LINK
            ? 'The link to this forecast, which holds its table and is too long to print'
            : link}
        </a>
      </p>
    </>
  );
}
