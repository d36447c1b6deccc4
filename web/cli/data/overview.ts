import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { isWorldPack, overviewFile } from '../../lib/packs/pack.ts';
import { overviewRow } from '../../lib/packs/world.ts';
import { openRuntime } from '../node-runtime.ts';
import { writeWhole } from './build-packs.ts';

/** Writes the table of all countries in the folder, unless it is there. */
export async function buildOverview(folder: string, again = false): Promise<void> {
  const { library } = await openRuntime({ workers: 1, packs: folder });
  const name = overviewFile(library.catalogue);
  const old = (await readdir(folder)).filter((file) => /^world\.\w+\.json$/.test(file));
  if (old.includes(name) && !again) return;
  const rows = [];
  for (const { id } of library.catalogue.filter((info) => isWorldPack(info.id))) {
    const { estimated } = await library.pack(id);
    if (estimated) rows.push(overviewRow(id, estimated));
  }
  await Promise.all(old.map((file) => rm(join(folder, file))));
  if (rows.length > 0) await writeWhole(join(folder, name), JSON.stringify(rows));
}
