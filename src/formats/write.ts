import { Refusal } from "../common/refusal";
import { WRITE_FORMATS, type WriteFormat } from "./formats";
import type { Exported } from "./output";

export { formatOfName } from "./formats";
export type { Exported };

const WRITERS: Partial<Record<WriteFormat, () => Promise<(exported: Exported) => string | Promise<string>>>> = {
  streetguard: async () => (await import("./writers/streetguard")).writeStreetguard,
  plain: async () => (await import("./writers/plain")).writePlain,
};

/** The text of a file, to be saved as UTF-8. */
export async function write(format: WriteFormat, exported: Exported): Promise<string> {
  const load = WRITERS[format];
  if (!load) throw new Refusal(`${WRITE_FORMATS[format].label} cannot be written.`);
  return (await load())(exported);
}
