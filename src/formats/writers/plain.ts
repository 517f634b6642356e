// Plain streets, in the drawing's own plane: a map comes out in metres.
import type { Exported } from "../output";
import { comments } from "./comments";

export function writePlain({ drawing }: Exported): string {
  const { name, credit, origin, width, join, streets } = drawing;
  const head = comments("#", [
    name,
    credit && `Credit: ${credit}`,
    origin && `Metres east and north of longitude ${origin.lon}, latitude ${origin.lat}`,
    join !== null && `Join: ${join}`,
    width > 0 && `Solve with --width ${width}`,
    "x1 y1 x2 y2 [level]",
  ]);
  const rows = streets.map(({ x1, y1, x2, y2, level }) => `${x1} ${y1} ${x2} ${y2}${level ? ` ${level}` : ""}\n`);
  return head + rows.join("");
}
