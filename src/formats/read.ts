import { Refusal } from "../common/refusal";
import { counted } from "../common/words";
import { EMPTY_DRAWING, type Drawing, type Spot } from "../drawing/drawing";
import { fromStored } from "../drawing/schema";
import { coordinatesOf } from "./coordinates";
import { OnlyGuards, type Imported, type InputFile, type ReadOptions } from "./input";
import { readPlain } from "./readers/plain";

export { OnlyGuards, type Imported, type InputFile, type ReadOptions };

export async function read([file]: readonly InputFile[], _options: ReadOptions = {}): Promise<Imported> {
  const text = new TextDecoder().decode(file.bytes);
  const format = text.startsWith("{") ? "streetguard" : "plain";
  const streets = format === "plain" ? readPlain(text)?.streets : [];
  if (!streets || (format === "plain" && streets.length === 0)) throw new Refusal(`${file.name}: It has no streets.`);
  const drawing = format === "plain" ? { ...EMPTY_DRAWING, streets } : fromStored(JSON.parse(text));
  return { drawing, format, summary: `Read ${counted(drawing.streets.length, "street")}.`, notices: [], choices: {} };
}

/** The points of a file, in the drawing's plane and the file's order. They are not yet on the streets. */
export async function readGuards(
  file: InputFile,
  drawing: Pick<Drawing, "origin" | "yDown">,
  _options: ReadOptions & { readonly onNotice?: (notice: string) => void } = {},
): Promise<Spot[]> {
  const points = readPlain(new TextDecoder().decode(file.bytes))?.points;
  if (!points) throw new Refusal(`${file.name}: It is not a list of guards.`);
  const { fromSource } = coordinatesOf(drawing);
  return points.map((spot) => ({ ...spot, ...fromSource(spot) }));
}
