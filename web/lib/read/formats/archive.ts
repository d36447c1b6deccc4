import { Gunzip, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { isRefusal, Refusal } from '../../refusal.ts';
import { checkLimit, LIMITS } from '../limits.ts';

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;
export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Deflate expands at most a thousandfold, so one piece cannot overshoot a limit by more than 16 MB. */
const PIECE = 16_384;

const damaged = () =>
  new Refusal('The archive is damaged, encrypted or cut short. Download it again, or unpack it first.');

function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isRefusal(error) ? error : damaged();
  }
}

function feed(stream: { push(piece: Uint8Array, last: boolean): void }, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
}

/** Collects exactly as many bytes as were declared: an archive that lies about its size is stopped at once. */
function collector(size: number) {
  const bytes = new Uint8Array(size);
  let filled = 0;
  return {
    add(piece: Uint8Array) {
      if (filled + piece.length > size) throw damaged();
      bytes.set(piece, filled);
      filled += piece.length;
    },
    finish() {
      if (filled !== size) throw damaged();
      return bytes;
    },
  };
}

/** The names and unpacked sizes that a zip declares. */
export function listZip(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let seen = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    checkLimit(++seen, LIMITS.zipMembers, 'files in a zip');
    sizes.set(name, originalSize);
    return false;
  };
  guarded(() => unzipSync(bytes, { filter }));
  return sizes;
}

export function unzip(
  bytes: Uint8Array,
  wanted: (name: string) => boolean,
  limit: number,
): Map<string, Uint8Array> {
  const sizes = [...listZip(bytes)].filter(([name]) => wanted(name));
  checkLimit(
    sizes.reduce((sum, [, size]) => sum + size, 0),
    limit,
    'bytes when unpacked',
  );
  return guarded(() => {
    const members = new Map(sizes.map(([name, size]) => [name, collector(size)]));
    const stream = new Unzip((file) => {
      const member = members.get(file.name);
      if (!member) return;
      file.ondata = (error, piece) => {
        if (error) throw error;
        member.add(piece);
      };
      file.start();
    });
    stream.register(UnzipInflate);
    feed(stream, bytes);
    return new Map([...members].map(([name, member]) => [name, member.finish()]));
  });
}

export function gunzip(bytes: Uint8Array, limit: number): Uint8Array {
  return guarded(() => {
    const size = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
    checkLimit(size, limit, 'bytes when unpacked');
    const output = collector(size);
    feed(new Gunzip((piece) => output.add(piece)), bytes);
    return output.finish();
  });
}
