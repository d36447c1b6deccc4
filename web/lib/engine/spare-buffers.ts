const MOST_BYTES = 16e6;

/** The memory of paths that have been summarised, for the next paths: megabytes that need no clearing or collecting. */
export class SpareBuffers {
  /** The newest first. */
  private buffers: ArrayBuffer[] = [];

  /** Nothing else may use them any more. */
  keep(buffers: readonly ArrayBuffer[]): void {
    let bytes = 0;
    this.buffers = [...buffers, ...this.buffers].filter(({ byteLength }) => {
      bytes += byteLength;
      return bytes <= MOST_BYTES;
    });
  }

  /** Not cleared. Its buffer, which goes wherever the array goes, is at most a quarter larger. */
  take(length: number): Float32Array {
    const bytes = length * Float32Array.BYTES_PER_ELEMENT;
    const found = this.buffers.findIndex(
      ({ byteLength }) => byteLength >= bytes && byteLength <= 1.25 * bytes,
    );
    const [buffer] = found < 0 ? [] : this.buffers.splice(found, 1);
    return buffer ? new Float32Array(buffer, 0, length) : new Float32Array(length);
  }
}
