import type { Drawing } from "../../src/drawing/drawing";
import { read, type InputFile } from "../../src/formats/read";
import { town } from "../../src/lessons/examples/town";

const TOWN_SIZES = [5_000, 20_000];

export async function readMaps(files: readonly InputFile[], width: number): Promise<Drawing[]> {
  if (files.length === 0) return TOWN_SIZES.map((size) => ({ ...town(size, 1), name: `town ${size}`, width }));
  return Promise.all(files.map(async (file) => ({ ...(await read([file])).drawing, name: file.name, width })));
}
