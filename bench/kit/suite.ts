import type { Drawing } from "../../src/drawing/drawing";

/** `maps` are the files given, each named and with its street width set, or else generated towns. */
export type Suite = (input: { readonly maps: readonly Drawing[] }) => Promise<void>;

/** The value below which this share of them lie. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)];
}

export function duration(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 100 ? 1 : 0)}×`;
}

/** Prints the head of a Markdown table, and returns what prints a row, so that results show as they come. */
export function table(title: string, heads: readonly string[]): (...cells: string[]) => void {
  function printRow(...cells: string[]): void {
    const padded = heads.map((head, i) =>
      i === 0 ? cells[i].padEnd(24) : cells[i].padStart(Math.max(head.length, 11)),
    );
    console.log(`| ${padded.join(" | ")} |`);
  }
  console.log(`\n### ${title}\n`);
  printRow(...heads);
  printRow(...heads.map((_, i) => (i === 0 ? "---" : "---:")));
  return printRow;
}
