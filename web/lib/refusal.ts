import { Refusal } from '../../wasm/refusal.ts';

export { Refusal };

/** Tests the name, not the class, because an error that crosses from a worker loses its class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

/** Gives its class back to a refusal from a worker. */
export function withClass(error: unknown): unknown {
  return isRefusal(error) && !(error instanceof Refusal) ? new Refusal(messageOf(error)) : error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
