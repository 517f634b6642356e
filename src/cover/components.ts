// Splits what is left of a matrix into its connected parts, in linear time.
import { matrixOf, type Matrix } from "./matrix";

export interface Part {
  readonly matrix: Matrix;
  /** For each of its columns and rows, the one in the whole. */
  readonly columnIds: Int32Array;
  readonly rowIds: Int32Array;
}

/** Rows and columns whose entry in `liveRows` or `liveColumns` is zero are left out. */
export function componentsOf(matrix: Matrix, liveRows: Int32Array, liveColumns: Int32Array): Part[] {
  const { offsets: rowAt, items: rowItems } = matrix.rows;
  const { offsets: columnAt, items: columnItems } = matrix.columns;
  const local = new Int32Array(matrix.columnCount).fill(-1);
  const reached = new Uint8Array(matrix.rowCount);
  const parts: Part[] = [];
  for (let first = 0; first < matrix.rowCount; first++) {
    if (reached[first] || liveRows[first] === 0) continue;
    const rowIds = [first];
    const columnIds: number[] = [];
    const offsets = [0];
    const items: number[] = [];
    reached[first] = 1;
    for (const row of rowIds) {
      for (let k = rowAt[row]; k < rowAt[row + 1]; k++) {
        const column = rowItems[k];
        if (liveColumns[column] === 0) continue;
        if (local[column] < 0) {
          local[column] = columnIds.push(column) - 1;
          for (let j = columnAt[column]; j < columnAt[column + 1]; j++) {
            const other = columnItems[j];
            if (reached[other] || liveRows[other] === 0) continue;
            reached[other] = 1;
            rowIds.push(other);
          }
        }
        items.push(local[column]);
      }
      offsets.push(items.length);
    }
    const rows = { offsets: Int32Array.from(offsets), items: Int32Array.from(items) };
    parts.push({
      matrix: matrixOf({ rows, columnCount: columnIds.length }),
      columnIds: Int32Array.from(columnIds),
      rowIds: Int32Array.from(rowIds),
    });
  }
  return parts;
}
