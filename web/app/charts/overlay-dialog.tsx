import { useState } from 'preact/hooks';
import { readYearlyFigures, type YearlyColumn } from '../../lib/read/yearly-figures.ts';
import { messageOf } from '../../lib/refusal.ts';
import type { SeriesResult } from '../../lib/results/forecast.ts';
import { formatValue } from '../../lib/results/format.ts';
import { lastOf, summaryIn } from '../../lib/results/summaries.ts';
import { LONGEST_SCENARIO_NAME, MOST_OVERLAYS } from '../../lib/scenario/view.ts';
import { savedText } from '../../lib/unicode.ts';
import { Dialog } from '../components/dialog.tsx';
import { Field, Select, TextField } from '../components/fields.tsx';
import { FileButton } from '../components/file-button.tsx';
import { useSession } from '../state/session.ts';
import { seriesKey, useOverlays } from './overlays.ts';

const LARGEST_FILE = 200_000;
const SUM = -1;
const UNITS = [
  [1, 'As they stand'],
  [1000, 'Thousands'],
  [1e6, 'Millions'],
  [0.01, 'Per cent'],
] as const;

function read(text: string): { columns: YearlyColumn[]; problem?: string } {
  try {
    return { columns: text.trim() ? readYearlyFigures(text) : [] };
  } catch (error) {
    return { columns: [], problem: messageOf(error) };
  }
}

/** In the years that all columns have. */
function sumOf([first, ...rest]: YearlyColumn[]): YearlyColumn['points'] {
  const valueIn = ({ points }: YearlyColumn, year: number) =>
    points.find((point) => point.year === year)?.value;
  return (first?.points ?? [])
    .map(({ year, value }) => ({
      year,
      value: rest.reduce((sum, column) => sum + (valueIn(column, year) ?? Number.NaN), value),
    }))
    .filter(({ value }) => !Number.isNaN(value));
}

export function OverlayDialog({
  fan,
  place,
  onClose,
}: {
  fan: SeriesResult;
  place: string;
  onClose(): void;
}) {
  const session = useSession();
  const drawn = useOverlays(fan);
  const [text, setText] = useState('');
  const [name, setName] = useState('Official forecast');
  const [column, setColumn] = useState(0);
  const [unit, setUnit] = useState(1);
  const { columns, problem } = read(text);
  const chosen = column === SUM ? sumOf(columns) : ((columns[column] ?? columns[0])?.points ?? []);
  const points = chosen
    .map(({ year, value }) => ({ year, value: value * unit }))
    .filter(({ value }) => Math.abs(value) <= 1e12);
  const last = points.findLast(({ year }) => year <= lastOf(fan).year);
  const ours = last && summaryIn(fan, last.year).p50;
  const add = () => {
    const overlay = { name: name.slice(0, LONGEST_SCENARIO_NAME), series: seriesKey(fan), place, points };
    session.show({ overlays: [...session.view.value.overlays, overlay].slice(-MOST_OVERLAYS) });
    onClose();
  };
  const take = async (file: File) =>
    setText(savedText(new Uint8Array(await file.slice(0, LARGEST_FILE).arrayBuffer())));
  return (
    <Dialog title="Lay an official forecast over the chart" onClose={onClose}>
      {drawn.length > 0 && (
        <div class="chips">
          {drawn.map((one, index) => (
            <button
              key={index}
              type="button"
              aria-label={`Remove ${one.name}`}
              onClick={() =>
                session.show({ overlays: session.view.value.overlays.filter((other) => other !== one) })
              }
            >
              {one.name} ×
            </button>
          ))}
        </div>
      )}
      <Field
        label="Years and figures"
        hint="Paste them from a spreadsheet, or choose a CSV file."
        error={problem}
      >
        {(wiring) => (
          <textarea
            {...wiring}
            rows={6}
            value={text}
            placeholder={'2040, 8900000\n2050, 9250000'}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        )}
      </Field>
      <FileButton label="Choose a CSV file…" onFiles={([file]) => take(file)} />
      {columns.length > 1 && (
        <Select
          label="Column"
          value={column}
          choices={[...columns.map((one, at) => [at, one.name] as const), [SUM, 'The sum of all']]}
          onChange={setColumn}
        />
      )}
      <div class="pair">
        <TextField label="Name" value={name} onCommit={(typed) => void setName(typed)} />
        <Select<number> label="The figures are" value={unit} choices={UNITS} onChange={setUnit} />
      </div>
      {points.length > 0 && (
        <p role="status">
          {last && ours !== undefined
            ? `In ${last.year} it has ${formatValue(last.value, fan.format)}, and our median is ${formatValue(ours, fan.format)}.${Math.abs(Math.log(last.value / ours)) > Math.LN2 ? ' Check the column and the unit.' : ''}`
            : `All its years lie after ${lastOf(fan).year}, where the chart ends.`}
        </p>
      )}
      <div class="buttons">
        <button type="button" class="primary" disabled={!last} onClick={add}>
          Draw it
        </button>
      </div>
    </Dialog>
  );
}
