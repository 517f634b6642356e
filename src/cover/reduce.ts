// Shrinks a problem to its kernels, the connected parts that no reduction can touch, and carries covers both ways.
import { componentsOf, restrict, type Part } from "./components";
import { applyDominance } from "./dominance";
import { fold, unfold, type Folding } from "./fold";
import { columnsOver, type Matrix } from "./matrix";
import type { Work } from "./work";

/** A pass costs the whole matrix, so folding ends after one that makes fewer folds than this for each row. */
const LEAST_YIELD = 0.004;

/** Dominance, then renumbering what is left, then folding. */
interface Pass {
  readonly columnCount: number;
  readonly forced: readonly number[];
  readonly heirs: readonly number[];
  /** The columns that are left. */
  readonly columnIds: Int32Array;
  readonly folding: Folding | null;
}

export interface Reduction {
  readonly kernels: readonly Part[];
  /** The optimum is this plus the kernels' optima. */
  readonly settled: number;
  readonly passes: readonly Pass[];
}

export function* reduce(whole: Matrix): Work<Reduction> {
  const passes: Pass[] = [];
  let settled = 0;
  let isPaying = true;
  for (let matrix = whole; ;) {
    const { forced, heirs, rowSizes, columnSizes } = yield* applyDominance(matrix);
    const rest = restrict(matrix, rowSizes, columnSizes);
    yield;
    const folding = isPaying ? fold(rest.matrix) : null;
    passes.push({ columnCount: matrix.columnCount, forced, heirs, columnIds: rest.columnIds, folding });
    settled += forced.length + (folding?.folds.length ?? 0);
    if (!folding) return { kernels: componentsOf(rest.matrix), settled, passes };
    isPaying = folding.folds.length >= LEAST_YIELD * rest.matrix.rowCount;
    matrix = folding.matrix;
    yield;
  }
}

/** The cover of the whole that a cover of each kernel gives. */
export function lift({ kernels, passes }: Reduction, covers: readonly Int32Array[]): Int32Array {
  let isChosen = new Uint8Array(passes[passes.length - 1].columnIds.length);
  kernels.forEach(({ columnIds }, i) => covers[i].forEach((column) => (isChosen[columnIds[column]] = 1)));
  for (const { columnCount, forced, columnIds, folding } of passes.toReversed()) {
    if (folding) unfold(folding, isChosen);
    const before = new Uint8Array(columnCount);
    for (let column = 0; column < columnIds.length; column++) before[columnIds[column]] = isChosen[column];
    for (const column of forced) before[column] = 1;
    isChosen = before;
  }
  return columnsOver(isChosen, 0);
}

/** Carries a value a column into each kernel. A needless column's value passes to its heir. */
export function project({ kernels, passes }: Reduction, whole: Float64Array): Float64Array[] {
  let values: Float64Array = whole.slice();
  for (const { heirs, columnIds } of passes) {
    for (let k = 0; k < heirs.length; k += 2) values[heirs[k + 1]] += values[heirs[k]];
    values = pick(values, columnIds);
  }
  return kernels.map(({ columnIds }) => pick(values, columnIds));
}

function pick(values: Float64Array, columnIds: Int32Array): Float64Array {
  const picked = new Float64Array(columnIds.length);
  for (let column = 0; column < picked.length; column++) picked[column] = values[columnIds[column]];
  return picked;
}
