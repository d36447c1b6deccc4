/** Input that Hearthcast will not use. The message names the cause and the place, and is fit to show. */
export class Refusal extends Error {
  override name = 'Refusal';
}
