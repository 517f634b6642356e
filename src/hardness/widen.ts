// A plain streets file cannot carry `join: 0`, and from about 1,000 vertices on, the default join would take the finest
// of the bends for a rounding error. Lemma 2's distance allows for the worst case, so there is usually room for more.
import type { Street } from "../drawing/drawing";
import { joinOf } from "../geometry/join";
import { distance, nearestOn, type Point } from "../geometry/point";
import { type Reduction, streetsOf } from "./reduce";
import { findFlaws } from "./verify";

/** How many times the default join a bend must be, so that the rounding in its measure does not matter. */
const MARGIN = 1.1;

/** The reduction's streets, with longer moves in the chains that need them, if the exact check still passes. */
export function widenedStreets({ graph, chains, moves, points, drawing }: Reduction): readonly Street[] {
  const needed = MARGIN * joinOf(drawing.streets, null);
  const repeats = chains.map((chain) => Math.floor(needed / finestBend(chain.map((vertex) => points[vertex]))));
  if (repeats.every((count) => count === 0)) return drawing.streets;
  const wider = [...points];
  for (const { vertex, chain, dx, dy } of moves) {
    wider[vertex] = { x: points[vertex].x + repeats[chain] * dx, y: points[vertex].y + repeats[chain] * dy };
  }
  const exact = wider.every(({ x, y }) => Number.isSafeInteger(x) && Number.isSafeInteger(y));
  return exact && findFlaws(graph, wider).length === 0 ? streetsOf(graph, wider) : drawing.streets;
}

/** The least distance of a joint from the chord between its neighbours. */
function finestBend(run: readonly Point[]): number {
  return run.slice(1, -1).reduce((finest, joint, i) => {
    const chord = { x1: run[i].x, y1: run[i].y, x2: run[i + 2].x, y2: run[i + 2].y };
    return Math.min(finest, distance(joint, nearestOn(chord, joint)));
  }, Infinity);
}
