// The library's public types. They ship as its declarations, so they lean on nothing internal.

export type { FileOptions as ReadOptions, InputFile } from "../formats/source.js";

/** Each row is `[x1, y1, x2, y2]` or `[x1, y1, x2, y2, level]`. */
export type Streets = readonly (readonly number[])[];

/** The contents of a `.streetguard.json` file, which its JSON Schema describes. */
export interface Drawing {
  readonly format: string;
  readonly version: number;
}

/** In the input's own coordinates: longitude and latitude for a map. */
export interface Position {
  readonly x: number;
  readonly y: number;
  /** Present off the ground, on a bridge or in a tunnel. */
  readonly level?: number;
}

export interface CheckOptions {
  /** Street width. By default the drawing's own, and 0 for rows. */
  readonly width?: number;
  /** Points closer than this are one. By default the drawing's own, or 1e-12 of the largest coordinate. */
  readonly join?: number;
}

export interface Progress {
  readonly count: number;
  readonly lowerBound: number;
}

export interface SolveOptions extends CheckOptions {
  readonly method?: "auto" | "tree" | "matching" | "exhaustive" | "greedy" | "mip";
  /** In seconds, 60 by default. When it is up, the result is the best plan so far. */
  readonly timeLimit?: number;
  /** Ends the search as the time limit does: the promise resolves with the best plan so far. */
  readonly signal?: AbortSignal;
  /** Hears the count and the bound as they close, and at least once. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Guard extends Position {
  /** Present on the drawing's own placed guards, which every plan keeps. */
  readonly placed?: true;
  /** All that it sees, as straight stretches `[x1, y1, x2, y2]`. */
  readonly star: [number, number, number, number][];
}

export interface Result extends Progress {
  /** `optimal` only when `count` equals the proven `lowerBound`. */
  readonly status: "optimal" | "feasible";
  /**
   * Present when the drawing has placed guards or forbidden spots. The status and the bound then hold only among the
   * plans that keep the former and avoid the latter.
   */
  readonly given?: Readonly<Record<"placed" | "forbidden", number>>;
  readonly width: number;
  readonly guards: Guard[];
  /** How many components each method solved. `search` is the general solver. */
  readonly methods: Partial<Record<"tree" | "matching" | "exhaustive" | "greedy" | "mip" | "search", number>>;
  readonly stats: Readonly<Record<"streets" | "sightlines" | "intersections" | "vertices" | "edges", number>>;
  readonly timings: Readonly<Record<"readMs" | "networkMs" | "solveMs", number>>;
}

export interface Verdict {
  readonly covered: boolean;
  readonly unseenLength: number;
  /** Positions in the list of guards: the others see all that this one sees. */
  readonly redundant: number[];
  /** Positions in the list of guards: no street is within half its width. */
  readonly offStreet: number[];
}

export interface ReadResult {
  readonly drawing: Drawing;
  /** What was left out, changed or assumed, a sentence each. */
  readonly notices: string[];
}
