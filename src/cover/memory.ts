// What one solve leaves for the next: the covers of its kernels, and a bound that outlives a small edit.
// Hashes only suggest a match. Each is confirmed entry by entry, so a collision can cost time but never truth.
import { listCount, pickLists, positionsWhere, type Lists } from "../common/lists";
import type { Cover, Problem } from "./cover";
import { matrixOf } from "./matrix";
import { completeCover } from "./quick";

/** Of all the kernels that are kept, beyond which the longest unused go: about 8 MB. */
const MOST_ENTRIES = 1_000_000;
/** What keeping a kernel costs beside its matrix, in entries. */
const OVERHEAD = 100;

interface Landmark {
  readonly problem: Problem;
  readonly labels: Int32Array;
  readonly lowerBound: number;
}

export class CoverMemory {
  /** The most recently used come last. */
  private readonly kernels = new Map<number, { readonly rows: Lists; readonly cover: Cover }>();
  private entries = 0;
  private landmark: Landmark | null = null;

  /** The best that is known of this very kernel. */
  recall({ rows }: Problem): Cover | undefined {
    const known = this.kernels.get(hashOf(rows));
    const isSame = known && isEqual(known.rows.offsets, rows.offsets) && isEqual(known.rows.items, rows.items);
    return isSame ? known.cover : undefined;
  }

  keep({ rows }: Problem, { chosen, lowerBound }: Cover): void {
    const key = hashOf(rows);
    this.forget(key);
    this.kernels.set(key, { rows, cover: { chosen, lowerBound } });
    this.entries += rows.items.length + OVERHEAD;
    for (const oldest of this.kernels.keys()) {
      if (this.entries <= MOST_ENTRIES) break;
      this.forget(oldest);
    }
  }

  /** Makes this the problem from which `inheritedBound` reasons. */
  setLandmark(landmark: Landmark): void {
    this.landmark = landmark;
  }

  /**
   * A cover of `problem` covers every row that the landmark shares with it. With a cover of the landmark's other rows
   * it covers the landmark, so it is at least the landmark's bound less that small cover.
   */
  inheritedBound(problem: Problem, labels: Int32Array): number {
    if (!this.landmark) return 0;
    const { rows, columnCount } = this.landmark.problem;
    const columnOfLabel = new Map<number, number>();
    for (let column = 0; column < labels.length; column++) columnOfLabel.set(labels[column], column);
    const renamed = this.landmark.labels.map((label) => columnOfLabel.get(label) ?? problem.columnCount);
    const lost = matrixOf({ rows: pickLists(rows, rowsNotIn(problem, rows, renamed)), columnCount });
    return this.landmark.lowerBound - completeCover(lost, new Int32Array(0)).length;
  }

  private forget(key: number): void {
    const known = this.kernels.get(key);
    if (known) this.entries -= known.rows.items.length + OVERHEAD;
    this.kernels.delete(key);
  }
}

export function createCoverMemory(): CoverMemory {
  return new CoverMemory();
}

/** The old rows that `problem` lacks. `renamed` gives each old column's new number, or `columnCount` if it is gone. */
function rowsNotIn({ rows, columnCount }: Problem, old: Lists, renamed: Int32Array): Int32Array {
  const { offsets, items } = rows;
  const { offsets: oldAt, items: oldItems } = old;
  const rowOfHash = new Map<number, number>();
  for (let row = 0; row < listCount(rows); row++) {
    let hash = 0;
    for (let k = offsets[row], end = offsets[row + 1]; k < end; k++) hash = (hash + scrambled(items[k])) | 0;
    rowOfHash.set(hash >> 1, row);
  }
  const marks = new Int32Array(columnCount + 1).fill(-1);
  return positionsWhere(listCount(old), (oldRow) => {
    let hash = 0;
    for (let k = oldAt[oldRow], end = oldAt[oldRow + 1]; k < end; k++) {
      const column = renamed[oldItems[k]];
      hash = (hash + scrambled(column)) | 0;
      marks[column] = oldRow;
    }
    const row = rowOfHash.get(hash >> 1);
    if (row === undefined) return true;
    for (let k = offsets[row], end = offsets[row + 1]; k < end; k++) if (marks[items[k]] !== oldRow) return true;
    return false;
  });
}

function scrambled(value: number): number {
  const spread = Math.imul(value + 1, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
}

function hashOf({ offsets, items }: Lists): number {
  let hash = offsets.length;
  for (let k = 0; k < items.length; k++) hash = scrambled(hash ^ items[k]);
  return hash;
}

function isEqual(a: Int32Array, b: Int32Array): boolean {
  return a.length === b.length && a.every((value, i) => value === b[i]);
}
