import { messageOf } from '../../lib/refusal.ts';
import { formatTotals, parseTotals, withMultistate } from '../../lib/scenario/multistate.ts';
import type { Multistate, Scenario } from '../../lib/scenario/schema.ts';
import { TextField } from '../components/fields.tsx';
import { TemplateButton } from '../components/template-button.tsx';
import { useSession } from '../state/session.ts';
import { PanelSettings } from './setting-control.tsx';
import { FurtherFile } from './table-file.tsx';

export function MultistateControls({ scenario, options }: { scenario: Scenario; options: Multistate }) {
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
        <button type="button" class="quiet" onClick={() => change({ rates: [], probabilities: false })}>
          Estimate them instead
        </button>
      ) : (
        <TemplateButton id="transition-rates" label="Download a template" />
      )}
      <PanelSettings scenario={scenario} panel="multistate" />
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
