// Splits text into rows of cells, through Papa Parse, and finds the separator and the columns that make it a table.
import Papa from "papaparse";
import { LIMITS } from "../../common/limits";
import { Refusal } from "../../common/refusal";
import { grouped } from "../../common/words";
import { quoted } from "../content";
import { columnsInOrder, columnsNamed, columnsOfWkt, WKT, type Columns } from "./columns";
import { isNumber } from "./numbers";

/** A space stands for any run of spaces and tabs, and a line break for no separator at all. */
const SEPARATORS = ["\t", ";", ",", "|", " ", "\n", ":"];
/** How far down the header may be. */
const HEAD_ROWS = 100;
const MOST_LINES = 3 * LIMITS.streets;
const MOST_LINE_LENGTH = 1 << 24;

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  /** How much of the text lies before its end. */
  readonly share: number;
}

export interface Layout {
  readonly separator: string;
  readonly columns: Columns;
  /** The line of the first row of data. */
  readonly firstLine: number;
  /** The rows above that are neither the header nor comments. */
  readonly titles: readonly Row[];
}

/** With one kind of line end. */
export function measured(text: string): string {
  let lines = 0;
  for (const { index, 0: line } of text.matchAll(/[^\r\n]*(\r\n?|\n|$)/g)) {
    if (index < text.length && ++lines > MOST_LINES) {
      throw new Refusal(`It has more than ${grouped(MOST_LINES)} lines, which is the limit for a table.`);
    }
    if (line.length > MOST_LINE_LENGTH) throw new Refusal(`Line ${lines} is longer than 16 MB, which is the limit.`);
  }
  return text.replace(/\r\n?/g, "\n");
}

/** Visits the rows that are not empty, with their cells trimmed, until `visit` returns false. */
export function eachRow(text: string, separator: string, visit: (row: Row) => boolean | void): void {
  let [line, start] = [1, 0];
  const take = (cells: string[], end: number): boolean => {
    const row = { cells: cells.map((cell) => cell.trim()), line, share: end / text.length };
    for (; start < end; line++) start = text.indexOf("\n", start) + 1 || text.length;
    return !row.cells.some(Boolean) || visit(row) !== false;
  };
  if (separator === " " || separator === "\n") {
    for (let going = true; going && start < text.length;) {
      const end = text.indexOf("\n", start) + 1 || text.length;
      const content = text.slice(start, end).split("#", 1)[0].trim();
      going = take(separator === " " ? content.split(/\s+/) : [content], end);
    }
    return;
  }
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }, parser) {
      if (errors.length > 0)
        throw new Refusal(`Line ${line}: a quotation mark is not closed, or stands inside a cell.`);
      if (!take(data, meta.cursor)) parser.abort();
    },
  });
}

/** Tries each separator on the first rows. A header wins over none, and then the most rows that are all numbers. */
export function layoutOf(text: string): Layout {
  let best: { layout: Layout; score: number } | null = null;
  let refusal: Refusal | null = null;
  for (const separator of SEPARATORS) {
    try {
      const rows = headOf(text, separator);
      const layout = layoutWith(rows, separator);
      if (!layout) continue;
      const { geometry, header } = layout.columns;
      const fits = (cell: string = ""): boolean => (geometry.length === 1 ? WKT.test(cell) : isNumber(cell));
      const fitting = rows.filter(({ cells }) => geometry.every((position) => fits(cells[position])));
      const score = (header ? 2 * HEAD_ROWS : 0) + fitting.length + geometry.length / 10;
      if (!best || score > best.score) best = { layout, score };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
    }
  }
  // A faulty header must not pass for a title above rows that are then read in the wrong order.
  if (refusal && (!best || (!best.layout.columns.header && best.layout.titles.length > 0) || best.score < 1)) {
    throw refusal;
  }
  if (best) return best.layout;
  const [{ line, cells } = { line: 1, cells: [""] }] = headOf(text, "\n");
  throw new Refusal(
    `Line ${line}: ${quoted(cells[0])} is neither numbers (x1 y1 x2 y2) nor a header that names such columns, and no later line is.`,
  );
}

function headOf(text: string, separator: string): Row[] {
  const rows: Row[] = [];
  eachRow(text, separator, (row) => rows.push(row) < HEAD_ROWS);
  return rows;
}

function layoutWith(rows: readonly Row[], separator: string): Layout | null {
  const above: Row[] = [];
  for (const [index, row] of rows.entries()) {
    const { cells, line } = row;
    const named = headerIn(row);
    // A table with WKT may also have the x and y of each shape's middle.
    if (named && (named.geometry.length === 4 || !columnsOfWkt(rows[index + 1]?.cells ?? [], cells))) {
      return { separator, columns: named, firstLine: line + 1, titles: above };
    }
    if (isComment(row) && !named) continue;
    const columns = columnsOfWkt(cells, above.at(-1)?.cells) ?? (named ? null : columnsInOrder(cells));
    const isTitle = rows.slice(index + 1, index + 10).some((later) => !isComment(later) && headerIn(later));
    if (columns && !isTitle) {
      return { separator, columns, firstLine: line, titles: columns.header ? above.slice(0, -1) : above };
    }
    above.push(row);
  }
  return null;
}

export function isComment({ cells }: Row): boolean {
  return cells[0].startsWith("#");
}

/** A header may be written as a comment, but a comment is never a faulty header. */
function headerIn(row: Row): Columns | null {
  try {
    return columnsNamed(row.cells, `Line ${row.line}`);
  } catch (error) {
    if (isComment(row)) return null;
    throw error;
  }
}
