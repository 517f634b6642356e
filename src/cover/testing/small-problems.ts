import { listAt, listCount, listsFrom } from "../../common/lists";
import { below, type Random, shuffled } from "../../common/random";
import type { Problem } from "../cover";

export function rowsOf({ rows }: Problem) {
  return Array.from({ length: listCount(rows) }, (_, row) => [...listAt(rows, row)]);
}

export function covers(problem: Problem, chosen: Iterable<number>) {
  const set = new Set(chosen);
  return rowsOf(problem).every((row) => row.some((column) => set.has(column)));
}

/** Tries each column of the first open row. */
export function fewestByBranching(rows: number[][]): number {
  if (rows.length === 0) return 0;
  return 1 + Math.min(...rows[0].map((column) => fewestByBranching(rows.filter((row) => !row.includes(column)))));
}

/** Each group of rows shares a column. Every row also gets two of its own, as a sightline has ends; one is in no row. */
export function problemOfGroups(rowCount: number, groups: readonly (readonly number[])[]): Problem {
  const rows = Array.from({ length: rowCount }, (_, row) => [groups.length + 2 * row]);
  groups.forEach((group, column) => group.forEach((row) => rows[row].push(column)));
  rows.forEach((row) => row.push(row[0] + 1));
  return { rows: listsFrom(rows), columnCount: groups.length + 2 * rowCount + 1 };
}

export function randomGroups(random: Random, rowCount: number, count: number, largest: number) {
  const all = Array.from({ length: rowCount }, (_, row) => row);
  return Array.from({ length: count }, () => shuffled(random, all).slice(0, 2 + below(random, largest - 1)));
}
