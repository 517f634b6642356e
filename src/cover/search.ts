// Branch and cut on one kernel. Rounds of cuts lift the relaxation's bound while rounding lowers the cover, and the
// two usually meet at the root. Where the bound stalls, the search branches on a column, depth first.
import { seeded } from "../common/random";
import type { Cover, MipResult } from "./cover";
import { checkedBest } from "./baseline";
import { addCuts } from "./cuts";
import { Inequalities } from "./inequalities";
import { searchLocally } from "./local-search";
import { columnsOver, isCover, type Matrix } from "./matrix";
import { mergeCovers } from "./merge";
import { packingBound } from "./quick";
import { Relaxation } from "./relaxation";
import { roundToCover } from "./rounding";
import type { Work } from "./work";

/** Far above the rounding error of a bound's sums, which is below 1e-9. */
const TOLERANCE = 1e-6;
const UPDATES = 30;
/** Steps of local search for each row: of what rounding leaves, and of the whole kernel before it is branched on. */
const ROUNDING_PATIENCE = 3;
const ROOT_PATIENCE = 20;
/** The root has stalled when this many rounds lift its bound by less than `ROOT_GAIN`. */
const ROOT_WINDOW = 6;
const ROOT_GAIN = 0.05;
/** Another node has stalled when this many rounds close less than `NODE_GAIN` of what is missing. */
const NODE_WINDOW = 2;
const NODE_GAIN = 0.3;
const IDLE_ROUNDS = 1;

export class Search implements Cover {
  chosen: Int32Array;
  lowerBound: number;
  readonly matrix: Matrix;
  private readonly random = seeded(1);

  constructor(matrix: Matrix, start: Int32Array) {
    this.matrix = matrix;
    this.chosen = start;
    this.lowerBound = packingBound(matrix);
  }

  get gap(): number {
    return this.chosen.length - this.lowerBound;
  }

  /** Takes what was found elsewhere, as far as it holds up. */
  accept(result: MipResult): void {
    ({ chosen: this.chosen, lowerBound: this.lowerBound } = checkedBest(this.matrix, this, result));
  }

  /** Ends when `chosen` is proven optimal. Both fields are true at every pause. */
  *run(): Work {
    yield* this.explore(new Relaxation(new Inequalities(this.matrix)), 0);
    this.lowerBound = this.chosen.length;
  }

  /** The highest bound that leaves room for a better cover. */
  private get most(): number {
    return this.chosen.length - 1 + TOLERANCE;
  }

  private *explore(node: Relaxation, depth: number): Work {
    if (!(yield* this.tighten(node, depth))) return;
    const column = branchingColumn(node);
    if (column < 0) {
      const chosen = columnsOver(node.values, 0.5);
      if (isCover(this.matrix, chosen)) this.offer(chosen);
      return;
    }
    for (const value of [1, 0]) {
      if (node.bound <= this.most && this.lowerBound < this.chosen.length)
        yield* this.explore(node.branch(column, value), depth + 1);
    }
  }

  /** Cuts and rounds until the bound stalls. False if the node holds no better cover. */
  private *tighten(node: Relaxation, depth: number): Work<boolean> {
    const { matrix, random } = this;
    const bounds: number[] = [];
    const window = depth === 0 ? ROOT_WINDOW : NODE_WINDOW;
    for (let round = 0; ; round++) {
      yield* node.improve(UPDATES);
      const least = Math.ceil(node.bound - TOLERANCE);
      // Fixed columns leave out only covers that are no better than ours.
      if (depth === 0) this.lowerBound = Math.max(this.lowerBound, Math.min(least, this.chosen.length));
      if (node.bound <= this.most && (depth === 0 || round === 1)) {
        this.offer(
          yield* roundToCover(
            matrix,
            node.values,
            Math.max(least, this.lowerBound),
            depth === 0 ? Math.min(round, ROUNDING_PATIENCE) : 1,
            random,
          ),
        );
      }
      if (node.bound > this.most || this.lowerBound >= this.chosen.length) return false;
      bounds.push(Math.max(node.bound, bounds.at(-1) ?? 0));
      if (
        round >= window &&
        bounds[round] - bounds[round - window] < (depth === 0 ? ROOT_GAIN : (this.most - bounds[round]) * NODE_GAIN)
      ) {
        if (depth === 0)
          this.offer(
            yield* searchLocally(matrix, this.chosen, this.lowerBound, ROOT_PATIENCE * matrix.rowCount, random),
          );
        return true;
      }
      node.fixByReducedCost(this.most);
      node.inequalities.dropIdleCuts(IDLE_ROUNDS);
      yield* addCuts(node.inequalities, node.values, random);
      yield;
    }
  }

  private offer(cover: Int32Array): void {
    const merged = mergeCovers(this.matrix, this.chosen, cover);
    if (merged.length < this.chosen.length) this.chosen = merged;
  }
}

/** The free column that is most fractional, weighted by its part in the cuts; -1 if all are fixed. */
function branchingColumn({ values, fixed, inequalities }: Relaxation): number {
  const { offsets, columns, weights, multipliers, count, matrix } = inequalities;
  const shares = new Float64Array(values.length).fill(1);
  for (let i = matrix.rowCount; i < count; i++) {
    for (let k = offsets[i]; k < offsets[i + 1]; k++)
      shares[columns[k]] += multipliers[i] * weights[k] * inequalities.demands[i];
  }
  let best = -1;
  let most = -1;
  for (let column = 0; column < values.length; column++) {
    const score = values[column] * (1 - values[column]) * shares[column];
    if (fixed[column] || score <= most) continue;
    best = column;
    most = score;
  }
  return best;
}
