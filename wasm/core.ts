import createModule from './generated/hearthcast.js';
import type {
  CorePosition,
  CoreTable,
  FitReport,
  Grid,
  Outline,
  Request,
  Series,
  Sources,
  Split,
  VarianceSplit,
} from './types.ts';

/** One instance of the core. A call that is refused throws an Error with the name `Refusal`. */
export interface Core {
  /** Fits the request and keeps it for the next four calls. */
  prepare(request: Request): Outline;
  select(series: Series[]): void;
  /** By [series][observed year]. */
  observed(): Grid;
  /** One array for each series, by [years ahead - 1][path]. */
  simulate(firstPath: number, count: number, sources: Sources): Float32Array[];
  /** By [series][years ahead - 1]. */
  varianceSplit(paths: number): VarianceSplit[][];
  /** From one series' arrays in path order, to [year][mean, sd, cv, each quantile]. */
  summarise(chunks: Float32Array[], years: number, probabilities: readonly number[]): Float64Array;
  fitReport(request: Request): FitReport;
  defaultTree(positions: CorePosition[], fixChildren: boolean): Split[];
  exampleland(): CoreTable;
}

// A record, so that a function missing from this list does not compile.
const FUNCTIONS: Record<keyof Core, true> = {
  prepare: true,
  select: true,
  observed: true,
  simulate: true,
  varianceSplit: true,
  summarise: true,
  fitReport: true,
  defaultTree: true,
  exampleland: true,
};

/** Takes the compiled module, so that all workers share one compilation and its optimised code. */
export async function loadCore(compiled: WebAssembly.Module): Promise<Core> {
  const bindings = await new Promise<Awaited<ReturnType<typeof createModule>>>((resolve, reject) => {
    createModule({
      locateFile: (name) => name,
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(compiled, imports)
          .then((instance) => done(instance, compiled))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  const unwrapped = Object.keys(FUNCTIONS).map((name) => {
    const bound = bindings[name];
    if (!bound) throw new Error(`The WebAssembly module lacks ${name}. Run "npm run build".`);
    const call = (...parameters: unknown[]) => {
      const { value, refusal } = bound(...parameters);
      if (refusal !== undefined) throw Object.assign(new Error(refusal), { name: 'Refusal' });
      return value;
    };
    return [name, call];
  });
  return Object.fromEntries(unwrapped);
}
