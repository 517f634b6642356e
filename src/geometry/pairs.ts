import Flatbush from "flatbush";

/** Calls `visit` for the pairs among `members` that may meet. Returns whether it left out any that do. */
export function visitClosePairs(
  coordinates: Float64Array,
  members: Int32Array,
  join: number,
  rounding: number,
  visit: (s: number, t: number) => void,
): boolean {
  if (members.length < 2) return false;
  const margin = join + rounding;
  const boxes = [...members].map((s): [number, number, number, number] => {
    const [x1, y1, x2, y2] = coordinates.subarray(4 * s, 4 * s + 4);
    return [x1 - margin, Math.min(y1, y2) - margin, x2 + margin, Math.max(y1, y2) + margin];
  });
  const index = new Flatbush(members.length);
  for (const box of boxes) index.add(...box);
  index.finish();
  boxes.forEach((box, i) => {
    for (const j of index.search(...box)) if (j > i) visit(members[i], members[j]);
  });
  return false;
}
