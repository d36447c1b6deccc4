import { analyse } from 'chardet';
import { Refusal } from '../../refusal.ts';
import { unicodeMarked } from '../../unicode.ts';
import { cure, quote } from '../wording.ts';

export interface Decoded {
  text: string;
  encoding: string;
  /** The file does not say which code page it uses. */
  guessed: boolean;
}

/** The upper half of the code page of Excel's “CSV (MS-DOS)”, which TextDecoder lacks. */
const CP850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';
const WESTERN = ['windows-1252', 'macintosh', 'cp850'];
const OTHER_SCRIPTS = /^(EUC|Shift|GB|Big5|KOI|windows-125[1356])/i;
const PLAUSIBLE = /(?<!\d)[äåæéèêëâöøüñáíóúß]|(?<!\w)[ÅÄÖØÉÂÎ©]|(?<=[A-Z])[ÅÄÖØÉ](?![a-z])|[–\u00a0’]| à /g;
const SAMPLE_BYTES = 200_000;

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (/^(cp|ibm)-?850$/i.test(encoding))
    return new TextDecoder('utf-16le').decode(
      new Uint16Array(bytes).map((byte) => (byte < 128 ? byte : CP850.charCodeAt(byte - 128))),
    );
  const decoder = decoderFor(encoding);
  if (!decoder)
    throw new Refusal(`The encoding ${quote(encoding)} is not known. Try utf-8, windows-1252 or euc-kr.`);
  // Outside streaming mode, Node 20 reads windows-1252 as Latin-1 and loses its dashes and quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decoderFor(encoding: string): TextDecoder | undefined {
  try {
    return new TextDecoder(encoding.replace(/^cp-?949$/i, 'euc-kr').replace(/^cp-?932$/i, 'shift_jis'));
  } catch {
    return undefined;
  }
}

/** Western text has its accented letters one at a time; other scripts have whole words of high bytes. */
function guessCodePage(bytes: Uint8Array): string {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(first, first + SAMPLE_BYTES);
  const high = sample.filter((byte) => byte > 127).length;
  const paired = sample.filter((byte, at) => byte > 127 && (sample[at + 1] ?? 0) > 127).length;
  if (paired > high * 0.4 && high > 8) {
    const words = sample.filter((byte, at) => byte > 127 || (sample[at - 1] ?? 0) > 127);
    const match = analyse(words).find(({ name }) => OTHER_SCRIPTS.test(name) && decoderFor(name));
    if (match) return match.name.toLowerCase();
  }
  const letters = (encoding: string) => decodeAs(sample, encoding).match(PLAUSIBLE)?.length ?? 0;
  // Windows is by far the most common, so the others must do twice as well.
  const score = (encoding: string) => letters(encoding) * (encoding === WESTERN[0] ? 2 : 1);
  return WESTERN.reduce((best, next) => (score(next) > score(best) ? next : best));
}

/** Text that is UTF-8 but for a stray byte would be garbled throughout if read in a code page. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes.subarray(0, 10 * SAMPLE_BYTES));
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  if (count(/[\u0080-\ufffc]/g) <= 5 * count(/\ufffd/g)) return;
  const at = text.indexOf('\ufffd');
  const place = at < 0 ? '' : `, the first in line ${text.slice(0, at).split('\n').length}`;
  throw new Refusal(
    `The file is in UTF-8 but has bytes that are not${place}. Mend them, or choose the encoding${cure('--encoding')}.`,
  );
}

/** By the encoding asked for, else a byte-order mark, valid UTF-8, a PC-Axis CODEPAGE, or a guess. */
export function decode(bytes: Uint8Array, asked?: string): Decoded {
  const marked = asked ?? unicodeMarked(bytes);
  if (marked) return { text: decodeAs(bytes, marked), encoding: marked, guessed: false };
  if (bytes.subarray(0, 2000).some((byte) => byte === 0))
    throw new Refusal('This is not a text file or a workbook. Save the table as CSV in UTF-8, or as xlsx.');
  try {
    return {
      text: new TextDecoder('utf-8', { fatal: true }).decode(bytes),
      encoding: 'utf-8',
      guessed: false,
    };
  } catch {
    refuseDamagedUtf8(bytes);
    const declared = /CODEPAGE\s*=\s*"([\w-]+)"/.exec(decodeAs(bytes.subarray(0, 4000), 'windows-1252'))?.[1];
    const usable = declared && !/utf/i.test(declared) && decoderFor(declared) ? declared : undefined;
    const encoding = usable ?? guessCodePage(bytes);
    return { text: decodeAs(bytes, encoding), encoding, guessed: !usable };
  }
}

export const guessNotice = (encoding: string): string =>
  `The file is not in UTF-8 and was read as ${encoding}. If names look wrong, choose another encoding${cure('--encoding')}.`;

/** A side file, such as a tree or a mapping, is decoded as a table is, so that the names in both agree. */
export const decodeText = (bytes: Uint8Array): string => decode(bytes).text;
