// Finds the points near a segment. A k-d tree whose search skips the boxes that the segment's line misses, so a long
// diagonal costs about the square root of the points' number, where a query by its bounding box would visit them all.
import { roundingOf } from "./join";
import type { Point, Segment } from "./point";

const LEAF_SIZE = 4;

export interface PointTree {
  /** The middle of its box, and half of the box's sides. */
  readonly x: number;
  readonly y: number;
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly halves: readonly PointTree[];
  /** In a leaf, the positions of its points. */
  readonly members: readonly number[];
}

/** There must be a point. */
export function pointTree(points: readonly Point[], members: number[] = [...points.keys()]): PointTree {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const member of members) {
    const { x, y } = points[member];
    [minX, minY, maxX, maxY] = [Math.min(minX, x), Math.min(minY, y), Math.max(maxX, x), Math.max(maxY, y)];
  }
  const box = {
    x: (minX + maxX) / 2,
    y: (minY + maxY) / 2,
    halfWidth: (maxX - minX) / 2,
    halfHeight: (maxY - minY) / 2,
  };
  if (members.length <= LEAF_SIZE) return { ...box, halves: [], members };
  const axis = box.halfWidth >= box.halfHeight ? "x" : "y";
  members.sort((a, b) => points[a][axis] - points[b][axis]);
  const middle = members.length >> 1;
  return {
    ...box,
    halves: [members.slice(0, middle), members.slice(middle)].map((half) => pointTree(points, half)),
    members: [],
  };
}

/** Visits every point within `reach` of the segment, and some that are a little farther. */
export function visitNear(tree: PointTree, segment: Segment, reach: number, visit: (member: number) => void): void {
  const { x1, y1, x2, y2 } = segment;
  const dx = (x2 - x1) / 2;
  const dy = (y2 - y1) / 2;
  const x = tree.x - (x1 + dx);
  const y = tree.y - (y1 + dy);
  const size = Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2) + tree.halfWidth + tree.halfHeight + reach;
  const margin = reach + 4 * roundingOf(size);
  const across = tree.halfWidth + margin;
  const up = tree.halfHeight + margin;
  if (Math.abs(x) > across + Math.abs(dx) || Math.abs(y) > up + Math.abs(dy)) return;
  if (Math.abs(dx * y - dy * x) > Math.abs(dx) * up + Math.abs(dy) * across) return;
  for (const half of tree.halves) visitNear(half, segment, reach, visit);
  for (const member of tree.members) visit(member);
}
