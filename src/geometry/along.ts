// Points on segments, in floating point: for aiming a pointer, never for deciding what meets.
import { shareAlong, sideOf } from "./lines";
import { endsOf, type Point, type Segment } from "./point";

/** The inverse of `shareAlong`, exact at both ends. */
export function pointAlong({ x1, y1, x2, y2 }: Segment, share: number): Point {
  return share === 1 ? { x: x2, y: y2 } : { x: x1 + share * (x2 - x1), y: y1 + share * (y2 - y1) };
}

/** The point that is as far along `to` as `point` is along `from`. */
export function carriedAlong(point: Point, from: Segment, to: Segment): Point {
  return pointAlong(to, shareAlong(from, point) || 0);
}

/** Where the whole line through `line` crosses `segment`, or null if it does not. */
export function lineCrossing(line: Segment, segment: Segment): Point | null {
  const [first, second] = endsOf(segment).map((end) => sideOf(line, end));
  const share = first / (first - second);
  return share >= 0 && share <= 1 ? pointAlong(segment, share) : null;
}

export function segmentCrossing(a: Segment, b: Segment): Point | null {
  return lineCrossing(b, a) && lineCrossing(a, b);
}
