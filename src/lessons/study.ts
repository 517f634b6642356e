import type { Drawing } from "../drawing/drawing";
import type { Overlay } from "../editor/state";
import type { Box } from "../geometry/point";

/** What a lesson is asked about. */
export interface Subject {
  readonly drawing: Drawing;
  /** The edges typed in the lesson on hardness. */
  readonly graph: string;
}

export type Marks = Partial<Overlay>;

/** Marks that show from step `from` up to, but not at, step `until`. So n steps take O(n) room, not O(n²). */
export interface Cue {
  readonly marks: Marks;
  readonly from: number;
  readonly until: number;
}

/** A small picture in the lesson's panel. */
export interface Sketch {
  readonly title: string;
  readonly cues: readonly Cue[];
}

/** All that a lesson says of one subject, as plain data. Sentences may hold `**strong**` and `*italic*` words. */
export interface Study {
  readonly findings: readonly string[];
  /** Why the algorithm does not run on this subject. */
  readonly obstacle: string | null;
  /** One sentence for each step of the player. */
  readonly steps: readonly string[];
  readonly cues: readonly Cue[];
  readonly sketches: readonly Sketch[];
  /** What the canvas is to show, where the study draws the picture itself. */
  readonly stage: { readonly drawing: Drawing; readonly box: Box } | null;
}

export function obstructed(obstacle: string): Study {
  return { findings: [], obstacle, steps: [], cues: [], sketches: [], stage: null };
}

export function merged(marks: readonly Marks[]): Overlay {
  return {
    strokes: marks.flatMap((each) => each.strokes ?? []),
    dots: marks.flatMap((each) => each.dots ?? []),
    labels: marks.flatMap((each) => each.labels ?? []),
  };
}

export function frameAt(cues: readonly Cue[], step: number): Overlay {
  return merged(cues.filter(({ from, until }) => from <= step && step < until).map((cue) => cue.marks));
}
