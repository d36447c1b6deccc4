/** The module that Emscripten generates. The build copies this file beside it; core.ts types its functions. */
export default function createModule(options: {
  /** Needed to simulate. */
  newValues?(length: number): Float32Array;
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}): Promise<Record<string, (...parameters: unknown[]) => { value?: unknown; refusal?: string }>>;
