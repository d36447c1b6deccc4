import { messageOf } from '../../lib/refusal.ts';
import { formatTotals, parseTotals, withMultistate } from '../../lib/scenario/multistate.ts';
import { LONGEST_HORIZON, type Multistate } from '../../lib/scenario/schema.ts';
import { Check, NumberField, Select, TextField } from '../components/fields.tsx';
import { TemplateButton } from '../components/template-button.tsx';
import { useSession } from '../state/session.ts';
import { FurtherFile } from './table-file.tsx';

export function MultistateControls({ options }: { options: Multistate }) {
  const session = useSession();
  const change = (fields: Partial<Multistate>) => session.edit((old) => withMultistate(old, fields));
  const isGiven = options.rates.length > 0;
  const setTotals = (text: string) => {
    try {
      return void change({ totals: parseTotals(text) });
    } catch (error) {
      return messageOf(error);
    }
  };
  return (
    <>
      <FurtherFile
        label="Use your own rates…"
        current={isGiven ? `${options.rates.length} of your own` : 'rates estimated from the table'}
        read={(file) => (remote) => remote.rates(file)}
        use={(old, { rates, probabilities }) => withMultistate(old, { rates, probabilities })}
      />
      {isGiven ? (
        <>
          <Check
            label="They are one-year probabilities"
            checked={options.probabilities}
            onChange={(probabilities) => change({ probabilities })}
          />
          <button type="button" class="quiet" onClick={() => change({ rates: [], probabilities: false })}>
            Estimate them instead
          </button>
        </>
      ) : (
        <>
          <TemplateButton id="transition-rates" label="Download a template" />
          <div class="pair">
            <NumberField
              label="Years to estimate on"
              value={options.estimationYears}
              min={1}
              max={100}
              whole
              onChange={(estimationYears) => change({ estimationYears })}
            />
            <NumberField
              label="Turnover"
              hint="Every possible move starts at this rate."
              value={options.turnover}
              min={0.001}
              max={0.5}
              onChange={(turnover) => change({ turnover })}
            />
          </div>
        </>
      )}
      <div class="pair">
        <Select
          label="Step"
          value={options.step}
          choices={[
            [1, 'One year'],
            [5, 'Five years'],
          ]}
          onChange={(step) => change({ step })}
        />
        <NumberField
          label="Years of trend"
          value={options.trendYears}
          min={0}
          max={LONGEST_HORIZON}
          whole
          onChange={(trendYears) => change({ trendYears })}
        />
      </div>
      <Check
        label="Unions involve both sexes"
        checked={options.balanceUnions}
        onChange={(balanceUnions) => change({ balanceUnions })}
      />
      <Check
        label="Institutions keep their size"
        checked={options.fixedCapacity}
        onChange={(fixedCapacity) => change({ fixedCapacity })}
      />
      <TextField
        label="Yearly totals from outside"
        placeholder="births 2030=170000"
        hint="One a line: births, deaths, immigrants or emigrants."
        lines={2}
        value={formatTotals(options.totals)}
        onCommit={setTotals}
      />
    </>
  );
}
