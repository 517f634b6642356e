import type { StoreApi } from "zustand/vanilla";
import type { Drawing } from "../drawing/drawing";
import type { Point, Segment } from "../geometry/point";
import type { Answer, Solver } from "../worker/answer";

export type ToolName = "select" | "street" | "guard" | "forbid" | "erase" | "hand";

/** The world point at the middle of the viewport, and the pixels that one unit takes. */
export interface Camera extends Point {
  readonly scale: number;
}

/** What a mark means; the theme gives its look. A number is that star colour. */
export type Tone = "accent" | "good" | "bad" | "muted" | number;

/** Marks drawn over the streets by lessons and proofs, in world coordinates and at a fixed size on the screen. */
export interface Overlay {
  readonly strokes: readonly (Segment & { readonly tone: Tone; readonly dashed?: boolean })[];
  readonly dots: readonly (Point & { readonly tone: Tone; readonly shape?: "dot" | "ring" | "guard" })[];
  readonly labels: readonly (Point & { readonly text: string; readonly tone?: Tone })[];
}

export interface Notice {
  readonly id: number;
  readonly kind: "info" | "warning" | "error";
  readonly text: string;
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; run(): void };
}

export interface EditorState {
  readonly drawing: Drawing;
  /** Lessons and puzzles borrow the canvas for a scratch drawing, which is never autosaved. */
  readonly scratch: boolean;
  readonly checking: boolean;
  /** The latest answer, which may be to an earlier drawing. */
  readonly answer: Answer | null;
  /** Why the drawing has no answer. */
  readonly refusal: string | null;
  readonly tool: ToolName;
  readonly camera: Camera;
  /** Positions in `drawing.streets`. */
  readonly selectedStreets: ReadonlySet<number>;
  /** Positions among the guards shown: the verdict's in check mode, else the plan's. */
  readonly selectedGuard: number | null;
  readonly hoveredGuard: number | null;
  /** Of the answer's network. */
  readonly hoveredEdge: number | null;
  readonly hoveredVertex: number | null;
  readonly overlay: Overlay | null;
  /** Nothing may give the solver's guards away, on the canvas or in a panel. */
  readonly planHidden: boolean;
  /** The name of the one open dialog. */
  readonly dialog: string | null;
  readonly notices: readonly Notice[];
}

/** State and a solver. What can be done with an editor is plain functions, in the files beside this one. */
export interface Editor {
  readonly store: StoreApi<EditorState>;
  readonly solver: Solver;
}
