import type { Point, Segment } from "../geometry/point";

/** Never changed in place: history, the worker and the canvas tell what an edit touched by object identity. */
export interface Street extends Segment {
  /** An integer; absent means 0. Streets on different levels meet only where both have an end. */
  readonly level?: number;
  readonly name?: string;
}

/** A place on a street. `level` tells a bridge from the road below it, and is absent where that is not needed. */
export interface Spot extends Point {
  readonly level?: number;
}

/** A picture to trace over. (`x`, `y`) is its top left corner; all four numbers are in the drawing's units. */
export interface Picture {
  /** A `data:` URL of a raster image. */
  readonly source: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly opacity: number;
}

/** A projected coordinate system, in which the drawing's point `p` lies at `(x, y) + p.x * east + p.y * north`. */
export interface Grid extends Point {
  /** As WKT or a PROJ string. */
  readonly crs: string;
  readonly east: Point;
  readonly north: Point;
}

/** Where on Earth the point (0, 0) lies, for a drawing whose coordinates are metres east and north of it. */
export interface Origin {
  readonly lon: number;
  readonly lat: number;
  /** The source's coordinates, in which points are printed. Absent for longitude and latitude. */
  readonly grid?: Grid;
}

/** What the user owns and saves. An edit is a pure function from one drawing to the next. */
export interface Drawing {
  readonly name: string;
  readonly streets: readonly Street[];
  /** Street width; 0 is the paper's model. */
  readonly width: number;
  /** The one tolerance. Null is the default, 1e-12 of the largest coordinate; 0 is exact. */
  readonly join: number | null;
  readonly placed: readonly Spot[];
  readonly forbidden: readonly Spot[];
  /** The near misses of which the user said "this is meant". */
  readonly meant: readonly Point[];
  /** The name of one unit of length, such as "m", where it is known. */
  readonly unit: string | null;
  readonly picture: Picture | null;
  readonly origin: Origin | null;
  /** The source's y axis points down, as SVG's does: y was negated on reading, and is negated again when printed. */
  readonly yDown: boolean;
  /** Whom the map's licence asks us to name. It is shown, and goes with every export. */
  readonly credit: string | null;
}

export const EMPTY_DRAWING: Drawing = {
  name: "",
  streets: [],
  width: 0,
  join: null,
  placed: [],
  forbidden: [],
  meant: [],
  unit: null,
  picture: null,
  origin: null,
  yDown: false,
  credit: null,
};

/** A drawing from rows of `x1 y1 x2 y2 [level]`. */
export function drawingOf(rows: readonly (readonly number[])[], rest: Partial<Drawing> = {}): Drawing {
  const streets = rows.map(([x1, y1, x2, y2, level]) => (level ? { x1, y1, x2, y2, level } : { x1, y1, x2, y2 }));
  return { ...EMPTY_DRAWING, streets, ...rest };
}
