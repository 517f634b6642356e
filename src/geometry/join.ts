import type { Segment } from "./point";

/** The default join, as a share of the largest coordinate. It forgives rounding and nothing else. */
const DEFAULT_JOIN = 1e-12;

/** Segments of no length do not count. */
export function largestCoordinate(segments: readonly Segment[]): number {
  let largest = 0;
  for (let i = 0; i < segments.length; i++) {
    const { x1, y1, x2, y2 } = segments[i];
    if (x1 !== x2 || y1 !== y2) largest = Math.max(largest, Math.abs(x1), Math.abs(y1), Math.abs(x2), Math.abs(y2));
  }
  return largest;
}

export function defaultJoin(largest: number): number {
  return DEFAULT_JOIN * largest;
}

/** The tolerance in force, given a drawing's setting. */
export function joinOf(segments: readonly Segment[], join: number | null): number {
  return join ?? defaultJoin(largestCoordinate(segments));
}

/**
 * A bound on the rounding error of a computed point. It decides nothing: it only widens searches, and says when
 * exact arithmetic must take over.
 */
export function roundingOf(largest: number): number {
  return largest * 2 ** -44;
}
