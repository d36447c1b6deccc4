/** Joins the replies to the parts of a selection into one JSON-stat dataset. */
import * as v from 'valibot';
import { Refusal } from '../refusal.ts';
import { codesOf, JsonStat, type Selection } from './pxweb.ts';

type Dataset = v.InferOutput<typeof JsonStat>;

const unlike = () =>
  new Refusal(
    'The office’s reply is not the table that was asked for. Try again later, or download the table from its site.',
  );

export class Merger {
  private first: Dataset | undefined;
  private readonly values: unknown[];
  private readonly status: Record<number, unknown> = {};

  constructor(
    private readonly selection: Selection,
    cells: number,
  ) {
    this.values = new Array(cells).fill(null);
  }

  /** Refuses a reply that lacks any of `part`, so that no cell is silently missing. */
  add(json: unknown, part: Selection): void {
    const parsed = v.safeParse(JsonStat, json);
    if (!parsed.success) throw unlike();
    const reply = parsed.output;
    this.first ??= reply;
    let places = [0];
    for (const id of reply.id) {
      const [own, whole] = [reply.dimension[id]?.category, this.first.dimension[id]?.category];
      if (!own || !whole || String(reply.id) !== String(this.first.id)) throw unlike();
      const codes = codesOf(own);
      // A variable that was summed may come back with one value.
      const all = this.selection[id] ?? codes.slice(0, 1);
      const indices = new Map(all.map((code, at) => [code, at]));
      const asked = new Set(part[id] ?? all);
      if (
        new Set(codes).size !== asked.size ||
        codes.length !== asked.size ||
        !codes.every((code) => asked.has(code))
      )
        throw unlike();
      places = places.flatMap((place) => codes.map((code) => place * all.length + (indices.get(code) ?? 0)));
      for (const key of ['label', 'unit', 'child'] as const)
        if (own[key]) Object.assign(whole, { [key]: { ...Object(whole[key]), ...own[key] } });
    }
    const { value, status } = reply;
    if (
      !Object.keys(part).every((id) => reply.id.includes(id)) ||
      !value ||
      (Array.isArray(value) && value.length !== places.length)
    )
      throw unlike();
    const common = Array.isArray(status) && status.length === 1 ? status[0] : status;
    places.forEach((place, at) => {
      this.values[place] = Object(value)[at] ?? null;
      const mark = typeof common === 'string' ? common : Object(common)[at];
      if (mark) this.status[place] = mark;
    });
  }

  bytes(): Uint8Array {
    if (!this.first) throw unlike();
    const { id, dimension } = this.first;
    const size = id.map((code) => {
      const [own, index] = [dimension[code], this.selection[code]];
      if (own && index) own.category.index = index;
      return index?.length ?? 1;
    });
    return new TextEncoder().encode(
      JSON.stringify({ ...this.first, size, value: this.values, status: this.status }),
    );
  }
}
