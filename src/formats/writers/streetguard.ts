// Our own file: the stored form as JSON, a street a line, so that it reads well and makes small diffs.
import { toStored } from "../../drawing/schema";
import type { Exported } from "../output";

export function writeStreetguard({ drawing }: Exported): string {
  const members = Object.entries(toStored(drawing)).map(([key, value]) => `  "${key}": ${layOut(value)}`);
  return `{\n${members.join(",\n")}\n}\n`;
}

function layOut(value: unknown): string {
  if (!Array.isArray(value) || value.length === 0) return JSON.stringify(value);
  return `[\n${value.map((row) => `    ${JSON.stringify(row)}`).join(",\n")}\n  ]`;
}
