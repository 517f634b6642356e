/** Input that cannot be taken. The message is for the user: it names the cause and the place, and is shown as it is. */
export class Refusal extends Error {
  override readonly name = "Refusal";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
