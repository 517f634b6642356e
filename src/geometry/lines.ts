// Constructions on the whole lines through segments.
import { crossingPoint } from "./crossing";
import { lengthOf, type Point, type Segment } from "./point";
import { offLine } from "./predicates";

/** Positive on the right of the line. */
export function sideOf({ x1, y1, x2, y2 }: Segment, { x, y }: Point): number {
  return offLine(x1, y1, x2, y2, x, y);
}

/** How far along the line a point is: 0 at the segment's first end, 1 at its second. */
export function shareAlong({ x1, y1, x2, y2 }: Segment, { x, y }: Point): number {
  return ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2);
}

export function projectOnto(line: Segment, point: Point): Point {
  const share = shareAlong(line, point);
  return { x: line.x1 + share * (line.x2 - line.x1), y: line.y1 + share * (line.y2 - line.y1) };
}

/** Of the angle between two lines, from 0 to 1. */
export function sineBetween(s: Segment, t: Segment): number {
  return Math.abs((s.x2 - s.x1) * (t.y2 - t.y1) - (s.y2 - s.y1) * (t.x2 - t.x1)) / (lengthOf(s) * lengthOf(t));
}

/** Null if the lines are parallel, as far as doubles tell. */
export function crossingOf(s: Segment, t: Segment): Point | null {
  if (!(sineBetween(s, t) > 8 * Number.EPSILON)) return null;
  const point = new Float64Array(2);
  crossingPoint(Float64Array.of(s.x1, s.y1, s.x2, s.y2, t.x1, t.y1, t.x2, t.y2), 0, 1, Infinity, point);
  return { x: point[0] + 0, y: point[1] + 0 };
}
