// Places along a segment's line, in floating point: for aiming a pointer, never for deciding what meets.
import { distance, nearestOn, type Point, type Segment } from "./point";

export function segmentBetween(from: Point, to: Point): Segment {
  return { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
}

export function endsOf({ x1, y1, x2, y2 }: Segment): [Point, Point] {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

/** Where the foot of `point` is on the line: 0 at the first end, 1 at the second. */
export function fractionAlong({ x1, y1, x2, y2 }: Segment, point: Point): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  return ((point.x - x1) * dx + (point.y - y1) * dy) / (dx * dx + dy * dy) || 0;
}

/** The inverse of `fractionAlong`, exact at both ends. */
export function pointAlong({ x1, y1, x2, y2 }: Segment, fraction: number): Point {
  return fraction === 1 ? { x: x2, y: y2 } : { x: x1 + fraction * (x2 - x1), y: y1 + fraction * (y2 - y1) };
}

export function footOn(line: Segment, point: Point): Point {
  return pointAlong(line, fractionAlong(line, point));
}

export function distanceTo(segment: Segment, point: Point): number {
  return distance(nearestOn(segment, point), point);
}

/** Where the whole line through `line` crosses `segment`, or null if it does not. */
export function lineCrossing(line: Segment, segment: Segment): Point | null {
  const side = (x: number, y: number): number =>
    (line.x2 - line.x1) * (y - line.y1) - (line.y2 - line.y1) * (x - line.x1);
  const first = side(segment.x1, segment.y1);
  const fraction = first / (first - side(segment.x2, segment.y2));
  return fraction >= 0 && fraction <= 1 ? pointAlong(segment, fraction) : null;
}

export function crossingOf(a: Segment, b: Segment): Point | null {
  return lineCrossing(b, a) && lineCrossing(a, b);
}
