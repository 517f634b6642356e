import { existsSync } from "node:fs";
import { join } from "node:path";
import open from "open";
import { Refusal } from "../common/refusal";
import type { InputFile } from "../formats/read";
import { write } from "../formats/write";
import { drawingFrom, readWithCompanions } from "./files";
import type { Flags } from "./flags";
import { startServer } from "./server";
import { say, warn } from "./terminal";

/** Always the same, since a browser keeps each port's autosaved drawings apart. */
const DEFAULT_PORT = 5317;

/** The editor fetches one file, so a shapefile's parts are read here and handed over as a drawing. */
async function fileToOpen(path: string): Promise<InputFile> {
  const files = await readWithCompanions(path);
  if (files.length === 1) return files[0];
  const text = await write("streetguard", { drawing: await drawingFrom(files, {}) });
  return { name: files[0].name.replace(/\.\w+$/, ".streetguard.json"), bytes: Buffer.from(text) };
}

export async function serve(path: string | undefined, flags: Flags): Promise<number> {
  const site = join(import.meta.dirname, "../site");
  if (!existsSync(site)) throw new Refusal("The editor is not built. Run npm run build.");
  const file = path === undefined ? null : await fileToOpen(path);
  const { url } = await startServer(site, file, flags.port ?? DEFAULT_PORT);
  const address = file ? `${url}#file=${encodeURIComponent(file.name)}` : url;
  say(address);
  warn("The editor is at that address. Ctrl-C stops it.");
  if (!flags["no-open"])
    await open(address).catch(() => warn("No browser could be opened: open the address yourself."));
  return 0;
}
