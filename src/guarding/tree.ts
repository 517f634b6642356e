// The Guarding Plane Tree algorithm of Section 5, for forests too: guard the parent of an appropriate leaf, remove its
// star, merge the edges that no longer meet anything, and repeat. Linear in the size of the network, with no recursion.
// The problem's rows are sightlines, each listing its vertices from one end to the other.
import { type Lists, listAt, listCount, transpose } from "../common/lists";
import type { Cover, Problem } from "../cover/cover";

/** One round of the algorithm, which places one guard. */
export interface TreeStep {
  /** A sightline with at most one intersection left, and its end that is the appropriate leaf. */
  readonly sightline: number;
  readonly leaf: number;
  /** The leaf's parent. On a lone sightline, which has no intersection left, it is the other end. */
  readonly guard: number;
  readonly lone: boolean;
  /** The sightlines of the guard's star that were still there. */
  readonly removed: readonly number[];
  /** The former intersections inside a sightline that stays: their two edges become one. */
  readonly merged: readonly number[];
}

/** A closed walk: `sightlines[i]` leads from `vertices[i]` to the next vertex, and the last one back to the first. */
export interface Cycle {
  readonly vertices: readonly number[];
  readonly sightlines: readonly number[];
}

/** The fewest guards of a forest, or null if there is a cycle. */
export function guardForest(problem: Problem, onStep?: (step: TreeStep) => void): Cover | null {
  const { rows } = problem;
  const through = transpose(rows, problem.columnCount);
  if (cycleOf(rows, through)) return null;

  const count = listCount(rows);
  const gone = new Uint8Array(count);
  const sightlinesAt = new Int32Array(problem.columnCount);
  const intersectionsOn = new Int32Array(count);
  for (let v = 0; v < sightlinesAt.length; v++) sightlinesAt[v] = through.offsets[v + 1] - through.offsets[v];

  /** A sightline joins once it has at most one intersection left. */
  const queue = new Int32Array(count);
  let queued = 0;
  for (let s = 0; s < count; s++) {
    for (let k = rows.offsets[s]; k < rows.offsets[s + 1]; k++) {
      if (sightlinesAt[rows.items[k]] > 1) intersectionsOn[s]++;
    }
    if (intersectionsOn[s] <= 1) queue[queued++] = s;
  }

  /** The vertex has one sightline left, and so is an intersection no more. Says whether it lies inside that one. */
  function release(vertex: number): boolean {
    let k = through.offsets[vertex];
    while (gone[through.items[k]]) k++;
    const s = through.items[k];
    if (--intersectionsOn[s] === 1) queue[queued++] = s;
    return vertex !== rows.items[rows.offsets[s]] && vertex !== rows.items[rows.offsets[s + 1] - 1];
  }

  const chosen: number[] = [];
  for (let next = 0; next < queued; next++) {
    const sightline = queue[next];
    if (gone[sightline]) continue;
    const first = rows.offsets[sightline];
    const last = rows.offsets[sightline + 1] - 1;
    let at = first;
    while (at < last && sightlinesAt[rows.items[at]] === 1) at++;
    const guard = rows.items[at];
    chosen.push(guard);

    const step = onStep && {
      sightline,
      leaf: rows.items[at === first ? last : first],
      guard,
      lone: intersectionsOn[sightline] === 0,
      removed: [...listAt(through, guard)].filter((s) => !gone[s]),
      merged: [] as number[],
    };
    sightlinesAt[guard] = 0;
    for (let j = through.offsets[guard]; j < through.offsets[guard + 1]; j++) {
      const s = through.items[j];
      if (gone[s]) continue;
      gone[s] = 1;
      for (let k = rows.offsets[s]; k < rows.offsets[s + 1]; k++) {
        const vertex = rows.items[k];
        if (--sightlinesAt[vertex] === 1 && release(vertex)) step?.merged.push(vertex);
      }
    }
    if (step) onStep(step);
  }
  // No vertex sees two of the sightlines that were taken, so each of them needs a guard of its own.
  return { chosen: Int32Array.from(chosen), lowerBound: chosen.length };
}

/** A cycle, which is why the algorithm does not apply, or null for a forest. */
export function findCycle(problem: Problem): Cycle | null {
  return cycleOf(problem.rows, transpose(problem.rows, problem.columnCount));
}

/** Breadth first over the sightlines, until one is reached a second time. */
function cycleOf(rows: Lists, through: Lists): Cycle | null {
  const count = listCount(rows);
  const parent = new Int32Array(count).fill(-1);
  const entry = new Int32Array(count).fill(-1);
  const queue = new Int32Array(count);

  function close(from: number, vertex: number, to: number): Cycle {
    const up = [from];
    while (parent[up.at(-1)!] !== up.at(-1)) up.push(parent[up.at(-1)!]);
    const above = new Set(up);
    const down = [to];
    while (!above.has(down.at(-1)!)) down.push(parent[down.at(-1)!]);
    const top = down.pop()!;
    up.length = up.indexOf(top);
    down.reverse();
    const vertices = [vertex, ...up.map((s) => entry[s]), ...down.map((s) => entry[s])];
    const sightlines = [...up, top, ...down];
    // Where both branches leave the top sightline at one vertex, it is no part of the cycle.
    const needed = (_: number, i: number): boolean => vertices[i] !== vertices[(i + 1) % vertices.length];
    return { vertices: vertices.filter(needed), sightlines: sightlines.filter(needed) };
  }

  for (let root = 0, next = 0, queued = 0; root < count; root++) {
    if (parent[root] >= 0) continue;
    parent[root] = queue[queued++] = root;
    for (; next < queued; next++) {
      const from = queue[next];
      for (let k = rows.offsets[from]; k < rows.offsets[from + 1]; k++) {
        const vertex = rows.items[k];
        if (vertex === entry[from]) continue;
        for (let j = through.offsets[vertex]; j < through.offsets[vertex + 1]; j++) {
          const to = through.items[j];
          if (to === from) continue;
          if (parent[to] >= 0) return close(from, vertex, to);
          parent[to] = from;
          entry[to] = vertex;
          queue[queued++] = to;
        }
      }
    }
  }
  return null;
}
