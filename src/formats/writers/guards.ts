// Plain guards, in the source's own coordinates, so that `check` reads them back against the same file.
import { coordinatesOf } from "../coordinates";
import { guardsOf, type Exported } from "../output";
import { comments } from "./comments";

export function writeGuards(exported: Exported): string {
  const { credit } = exported.drawing;
  const { toSource } = coordinatesOf(exported.drawing);
  const rows = guardsOf(exported).map(({ spot }) => {
    const { x, y } = toSource(spot);
    return spot.level === undefined ? `${x} ${y}\n` : `${x} ${y} ${spot.level}\n`;
  });
  return comments("#", [credit && `Credit: ${credit}`]) + rows.join("");
}
