import { Check, type Choices, NumberField, Select } from '../components/fields.tsx';
import { Corner } from './corner.tsx';
import { type CorrectionProps, without } from './corrections.ts';

const AUTOMATIC = ['', 'Automatic'] as const;
const ENCODINGS: Choices<string> = [
  ['utf-8', 'Unicode (UTF-8)'],
  ['utf-16le', 'Unicode (UTF-16)'],
  ['windows-1252', 'Western (Windows)'],
  ['macintosh', 'Western (Mac)'],
  ['cp850', 'Western (DOS)'],
  ['windows-1250', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['euc-kr', 'Korean'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Chinese, simplified'],
  ['big5', 'Chinese, traditional'],
];
const YEAR = { min: 1800, max: 2200, whole: true };

export function SheetChoice({ review: { sheets }, options, onChange }: CorrectionProps) {
  if (sheets.length === 0) return null;
  // The review lags behind the options during a reading, but loaded corrections may number the sheets.
  const { sheets: given = [] } = options;
  const byName = given.length > 0 && given.every((name) => sheets.some((sheet) => sheet.name === name));
  const used = byName ? given : sheets.filter((sheet) => sheet.used).map(({ name }) => name);
  const toggle = (name: string, on: boolean) =>
    onChange({ sheets: on ? [...used, name] : used.filter((other) => other !== name) });
  return (
    <details class="more">
      <summary>
        Sheets: {used.length} of {sheets.length} in use
      </summary>
      <div class="review-settings">
        {sheets.map((sheet) => (
          <Check
            key={sheet.name}
            label={sheet.name}
            checked={used.includes(sheet.name)}
            onChange={(on) => toggle(sheet.name, on)}
          />
        ))}
      </div>
    </details>
  );
}

export function YearField({ options, onChange }: CorrectionProps) {
  const empty = { text: 'Such as 2021', onChoose: () => onChange({ year: undefined }) };
  return (
    <NumberField
      label="The year of this table"
      value={options.year ?? null}
      {...YEAR}
      empty={empty}
      onChange={(year) => onChange({ year })}
    />
  );
}

export function HoldsField({ review: { subject }, options, onChange }: CorrectionProps) {
  const holds = options.holds ?? subject?.holds ?? 'persons';
  return (
    <Select
      label="The numbers are"
      value={holds}
      choices={[
        ['persons', 'Persons'],
        ['households', 'Households or their heads'],
        ['rates', 'Headship rates'],
        ...(holds === 'ratios' ? [['ratios', 'Shares or other ratios'] as const] : []),
      ]}
      onChange={(next) => onChange({ holds: next === 'ratios' ? undefined : next })}
    />
  );
}

export function ObservedField({ options, onChange }: Omit<CorrectionProps, 'review'>) {
  return (
    <NumberField
      label="Last observed year"
      value={options.observedTo ?? null}
      {...YEAR}
      empty={{ text: 'Automatic', onChoose: () => onChange({ observedTo: undefined }) }}
      onChange={(observedTo) => onChange({ observedTo })}
    />
  );
}

export function FileCorrections({ review, options, onChange }: CorrectionProps) {
  const { years: [first, last] = [YEAR.min, YEAR.max], marks, yearEnd } = options;
  const number = (label: string, field: 'firstRow' | 'labelColumns') => (
    <NumberField
      label={label}
      value={options[field] ?? null}
      min={1}
      max={10_000}
      whole
      empty={{ text: 'Automatic', onChoose: () => onChange({ [field]: undefined }) }}
      onChange={(value) => onChange({ [field]: value })}
    />
  );
  const yearLimit = (label: string, value: number, none: number, set: (year: number) => [number, number]) => (
    <NumberField
      label={label}
      value={value === none ? null : value}
      {...YEAR}
      empty={{ text: 'As in the file', onChoose: () => onChange({ years: set(none) }) }}
      onChange={(year) => onChange({ years: set(year) })}
    />
  );
  const markLabel = (mark: string) =>
    mark === 'blank' ? 'Empty cells are' : mark === 'absent' ? 'Rows that are not there are' : `“${mark}” is`;
  const isGrid = review.corner.length > 0;
  return (
    <>
      <div class="review-settings">
        <Select
          label="Years are counted at"
          value={yearEnd === undefined ? '' : yearEnd ? 'end' : 'start'}
          choices={[AUTOMATIC, ['start', '1 January'], ['end', '31 December']]}
          onChange={(when) => onChange({ yearEnd: when ? when === 'end' : undefined })}
        />
        {yearLimit('First year to keep', first, YEAR.min, (year) => [year, last])}
        {yearLimit('Last year to keep', last, YEAR.max, (year) => [first, year])}
        <Select<number>
          label="Counts are in"
          value={options.multiplier ?? 0}
          choices={[
            [0, 'Automatic'],
            [1, 'Persons'],
            [100, 'Hundreds'],
            [1000, 'Thousands'],
            [1e6, 'Millions'],
          ]}
          onChange={(unit) => onChange({ multiplier: unit || undefined })}
        />
        {[...review.marks, 'absent'].map((mark) => (
          <Select
            key={mark}
            label={markLabel(mark)}
            value={Object.entries(marks ?? {}).find(([key]) => key === mark)?.[1] ?? ''}
            choices={[AUTOMATIC, ['zero', 'Zero'], ['missing', 'Missing']]}
            onChange={(rule) => onChange({ marks: rule ? { ...marks, [mark]: rule } : without(marks, mark) })}
          />
        ))}
        {isGrid && (
          <Select
            label="Decimal mark"
            value={options.decimal ?? ''}
            choices={[AUTOMATIC, ['.', 'Point: 1,234.5'], [',', 'Comma: 1.234,5']]}
            onChange={(decimal) => onChange({ decimal: decimal || undefined })}
          />
        )}
        {!['xlsx', 'xls', 'ods'].includes(review.format ?? '') && (
          <>
            <Select
              label="Encoding"
              value={options.encoding ?? ''}
              choices={[AUTOMATIC, ...ENCODINGS]}
              onChange={(encoding) => onChange({ encoding: encoding || undefined })}
            />
            <Select<string>
              label="Cells are separated by"
              value={options.separator ?? ''}
              choices={[
                AUTOMATIC,
                [',', 'Commas'],
                [';', 'Semicolons'],
                ['\t', 'Tabs'],
                ['|', 'Bars'],
                [' ', 'Spaces'],
              ]}
              onChange={(separator) => onChange({ separator: separator || undefined })}
            />
          </>
        )}
        {isGrid && number('First row below the header', 'firstRow')}
        {isGrid && number('Columns of labels at the left', 'labelColumns')}
      </div>
      {isGrid && review.table && <Corner rows={review.corner} />}
    </>
  );
}
