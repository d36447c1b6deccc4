import { zipSync } from 'fflate';

/** Stands in for the Excel writer's own packer: see vite.config.ts. */
export default async function zipInPlace(files: Record<string, Uint8Array>): Promise<ArrayBufferLike> {
  return zipSync(files).buffer;
}
