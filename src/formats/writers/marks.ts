// What a figure is made of, in pixels.
import type { Point, Segment } from "../../geometry/point";

export const MARGIN = 32;

export interface Lines {
  readonly kind: "lines";
  /** A gap is dashed. */
  readonly role: "street" | "star" | "gap" | "margin" | "key";
  readonly segments: readonly Segment[];
  readonly colour: string;
  readonly width: number;
  readonly name?: string;
  readonly level?: number;
}

/** A disc is the solver's guard, a diamond a placed one, and a cross a forbidden spot. */
interface Sign extends Point {
  readonly kind: "disc" | "diamond" | "cross";
  readonly radius: number;
  readonly colour: string;
}

/** The point is on the baseline: at the start, or in the middle if the text has an angle. */
export interface Words extends Point {
  readonly kind: "text";
  readonly text: string;
  readonly size: number;
  readonly colour: string;
  readonly bold?: boolean;
  /** Clockwise, in degrees. */
  readonly angle?: number;
}

export type Mark = Lines | Sign | Words;

export function guardMark({ x, y }: Point, isPlaced: boolean, size: number, colour: string): Sign {
  return { kind: isPlaced ? "diamond" : "disc", x, y, radius: (isPlaced ? 10 : 8) * size, colour };
}

/** The lines of a diamond or a cross. */
export function strokesOf({ kind, x, y, radius: r }: Sign): Point[][] {
  const at = (dx: number, dy: number): Point => ({ x: x + dx, y: y + dy });
  if (kind === "diamond") return [[at(-r, 0), at(0, -r), at(r, 0), at(0, r)]];
  return [r, -r].map((dy) => [at(-r, -dy), at(r, dy)]);
}

/** Segments that follow on from one another become one line. */
export function chainsOf(segments: readonly Segment[]): Point[][] {
  const chains: Point[][] = [];
  for (const { x1, y1, x2, y2 } of segments) {
    const end = chains.at(-1)?.at(-1);
    if (end?.x !== x1 || end.y !== y1) chains.push([{ x: x1, y: y1 }]);
    chains[chains.length - 1].push({ x: x2, y: y2 });
  }
  return chains;
}

export function rounded(value: number, digits: number = 2): number {
  return Number(value.toFixed(digits));
}
