/** A point of the drawing's plane, where y points up (north). */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Segment {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function lengthOf(segment: Segment): number {
  return Math.hypot(segment.x2 - segment.x1, segment.y2 - segment.y1);
}

/** The point of the segment that is nearest to `point`; past an end, exactly that end. */
export function nearestOn(segment: Segment, point: Point): Point {
  const dx = segment.x2 - segment.x1;
  const dy = segment.y2 - segment.y1;
  const along = ((point.x - segment.x1) * dx + (point.y - segment.y1) * dy) / (dx * dx + dy * dy);
  if (!(along > 0)) return { x: segment.x1, y: segment.y1 };
  if (along >= 1) return { x: segment.x2, y: segment.y2 };
  return { x: segment.x1 + along * dx, y: segment.y1 + along * dy };
}

/** The box around the segments, or null if there are none. */
export function boxOf(segments: Iterable<Segment>): Box | null {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x1, y1, x2, y2 } of segments) {
    minX = Math.min(minX, x1, x2);
    minY = Math.min(minY, y1, y2);
    maxX = Math.max(maxX, x1, x2);
    maxY = Math.max(maxY, y1, y2);
  }
  return minX <= maxX ? { minX, minY, maxX, maxY } : null;
}

export function segmentBetween(a: Point, b: Point): Segment {
  return { x1: a.x, y1: a.y, x2: b.x, y2: b.y };
}

export function endsOf({ x1, y1, x2, y2 }: Segment): [Point, Point] {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

export function distanceTo(segment: Segment, point: Point): number {
  return distance(point, nearestOn(segment, point));
}
