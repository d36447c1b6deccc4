/** Input that Hearthcast will not use. The message names the cause and the place, and is fit to show. */
export class Refusal extends Error {
  override name = 'Refusal';
}

/** Tests the name, not the class, because an error that crosses from a worker loses its class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
