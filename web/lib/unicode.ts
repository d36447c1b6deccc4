/** UTF-16, by its byte-order mark or its zero bytes. */
export function unicodeMarked(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) < head.length / 20) return 'utf-16le';
  if (zeros(0) > head.length / 4 && zeros(1) < head.length / 20) return 'utf-16be';
  return undefined;
}

/** The text of a saved project, link or other small file. Windows PowerShell saves a command's output in UTF-16. */
export function savedText(bytes: Uint8Array): string {
  return new TextDecoder(unicodeMarked(bytes)).decode(bytes);
}
