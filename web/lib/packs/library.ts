import * as v from 'valibot';
import type { CoreTable } from '../../../wasm/types.ts';
import { packTable, unpackTable } from '../data/packed-table.ts';
import type { Table } from '../data/table.ts';
import { Refusal } from '../refusal.ts';
import type { DataSource } from '../scenario/schema.ts';
import { validate } from '../validate.ts';
import {
  CATALOGUE_FILE,
  EXAMPLELAND,
  HOW_TO_GET_DATA,
  PackContentSchema,
  type PackInfo,
  PackInfoSchema,
  packFile,
} from './pack.ts';

/** A table with what is known of it. */
export interface Dataset {
  /** As a scenario names it. For a pack, with the hash of the copy that is at hand. */
  source: DataSource;
  title: string;
  /** A line for the foot of a chart. */
  credit: string;
  breaks: number[];
  table: Table;
}

/** The text of a file among the packs, or nothing where there is no such file. */
export type ReadPackFile = (name: string) => Promise<string | undefined>;

export function ownDataset(name: string, table: Table): Dataset {
  return {
    source: { kind: 'table', name, table: packTable(table) },
    title: name,
    credit: name,
    breaks: [],
    table,
  };
}

function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

/** Some hosts answer a missing file with a page, so anything unreadable counts as no packs. */
export function parseCatalogue(text: string | undefined): PackInfo[] {
  const listed = v.safeParse(v.array(PackInfoSchema), parseJson(text));
  return listed.success ? listed.output : [];
}

/** The packs at hand, each loaded when it is first asked for. */
export class Library {
  private readonly loaded = new Map<string, Promise<Dataset>>();
  private readonly unpacked = new WeakMap<DataSource, Dataset>();

  private constructor(
    readonly catalogue: readonly PackInfo[],
    private readonly read: ReadPackFile,
    private readonly generateExampleland: () => Promise<CoreTable>,
  ) {}

  static async open(read: ReadPackFile, generateExampleland: () => Promise<CoreTable>): Promise<Library> {
    return new Library(
      [...parseCatalogue(await read(CATALOGUE_FILE)), EXAMPLELAND],
      read,
      generateExampleland,
    );
  }

  has(id: string): boolean {
    return this.catalogue.some((info) => info.id === id);
  }

  /** The pack that the page opens on. */
  get firstPack(): string {
    return this.has('netherlands') ? 'netherlands' : EXAMPLELAND.id;
  }

  pack(id: string): Promise<Dataset> {
    const loading = this.loaded.get(id) ?? this.load(id);
    this.loaded.set(id, loading);
    loading.catch(() => this.loaded.delete(id));
    return loading;
  }

  async dataset(source: DataSource): Promise<Dataset> {
    if (source.kind === 'pack') return this.pack(source.id);
    const dataset = this.unpacked.get(source) ?? {
      source,
      title: source.name,
      credit: source.name,
      breaks: [],
      table: unpackTable(source.table),
    };
    this.unpacked.set(source, dataset);
    return dataset;
  }

  private async load(id: string): Promise<Dataset> {
    const info = this.catalogue.find((pack) => pack.id === id);
    if (!info) throw new Refusal(`The data pack "${id}" is not installed here. ${HOW_TO_GET_DATA}`);
    const source = { kind: 'pack', id, hash: info.hash } as const;
    const about = { source, title: info.title, breaks: info.breaks };
    if (info === EXAMPLELAND)
      return {
        ...about,
        credit: info.credit,
        table: { regions: [''], ...(await this.generateExampleland()) },
      };
    const text = await this.read(packFile(info));
    if (text === undefined)
      throw new Refusal(`The data pack "${id}" could not be loaded. Check the connection and try again.`);
    const content = validate(PackContentSchema, parseJson(text), `The data pack "${id}"`);
    return { ...about, credit: `${info.credit} (${info.licence})`, table: unpackTable(content.table) };
  }
}
