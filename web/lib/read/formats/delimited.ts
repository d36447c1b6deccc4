import Papa from 'papaparse';
import { Refusal } from '../../refusal.ts';
import { Grid } from '../grid/grid.ts';
import { cure } from '../wording.ts';

/** The comma comes late, since it also turns up in numbers and labels. */
const SEPARATORS = ['\t', ';', '|', ',', '~', '^', ':', ' '];
const SAMPLE_CHARACTERS = 300_000;

function guessSeparator(text: string, newline: '\n' | '\r'): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(sample, {
      delimiter,
      newline,
      preview: 300,
      fastMode: false,
    });
    const split = data.filter((row) => row.length > 1).length;
    return (errors.length > 1 ? split / 2 : split) / (delimiter === ' ' || delimiter === ':' ? 3 : 1);
  });
  const best = Math.max(...scores);
  return SEPARATORS.find((_, at) => (scores[at] ?? 0) >= best * 0.7) ?? ',';
}

/** Eurostat packs its label columns into the first: `freq,sex,age,geo\TIME_PERIOD`. */
const isPackedHeader = (cell: string) => /^[\w ]+(,[\w ]+)+\\/.test(cell.slice(0, 300));

/** CSV, TSV, SDMX-CSV, Eurostat's TSV and cells pasted from a spreadsheet. */
export function parseDelimited(whole: string, asked?: string): Grid {
  const newline = whole.includes('\n') ? '\n' : '\r';
  const declared = /^"?sep=(.)"?(?=[\r\n])/i.exec(whole);
  let text = declared ? whole.slice(declared[0].length) : whole;
  const delimiter = asked ?? declared?.[1] ?? guessSeparator(text, newline);
  if (delimiter === ' ') text = text.replace(/ +/g, ' ').replace(/^ | $/gm, '');
  const grid = new Grid();
  let packed = false;
  Papa.parse<string[]>(text, {
    delimiter,
    newline,
    fastMode: false,
    step({ data, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes') || (errors.length > 0 && data.some(spansRows)))
        throw new Refusal(
          `Row ${grid.rows + 1} has a quotation mark that is not closed. Mend it, or choose another separator${cure('--separator')}.`,
        );
      const [first = ''] = data;
      packed ||= grid.rows < 20 && isPackedHeader(first);
      grid.addRow(packed ? [...first.split(','), ...data.slice(1)] : data);
    },
  });
  return grid;
}

const spansRows = (cell: string) => /[\r\n]./.test(cell);
