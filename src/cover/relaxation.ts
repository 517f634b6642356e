// The linear relaxation, solved roughly by coordinate descent on its augmented Lagrangian. A sweep is linear in the
// matrix, and a few dozen give multipliers good enough to prove with. The bound does not rest on convergence: any
// multipliers y ≥ 0 give one, y·b plus the least of (1 − Aᵀy)·x over the columns' ranges.
import type { Inequalities } from "./inequalities";
import type { Work } from "./work";

/** An inequality with this much slack and no multiplier sits out the next solve. */
const LOOSE = 0.5;
const PENALTY = 1;
const SWEEPS_PER_UPDATE = 2;
/** Sweeps with the multipliers held still, which bring the reduced costs of fractional columns to zero. */
const SETTLING_SWEEPS = 10;
/** A column at an end of its range is skipped for this many sweeps per unit of its reduced cost. */
const REST = 40;
/** Matrix entries visited between two pauses. */
const STRETCH = 400_000;

/** The inequalities that take part in a solve, by column, each scaled by the root of its penalty. */
interface Tableau {
  readonly offsets: Int32Array;
  readonly rows: Int32Array;
  readonly entries: Float64Array;
  /** For each column, the inverse of its curvature; 0 if it is fixed. */
  readonly steps: Float64Array;
  readonly rests: Int32Array;
  /** For each inequality; 0 if it sits out. */
  readonly scales: Float64Array;
  readonly multipliers: Float64Array;
  /** The multiplier plus the shortfall: where it is positive, the next multiplier. */
  readonly pressures: Float64Array;
}

export class Relaxation {
  readonly inequalities: Inequalities;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  /** 1 for a column that is held at its present value, which is 0 or 1. */
  readonly fixed: Uint8Array;
  /** On every cover that agrees with the fixed columns, up to rounding. */
  bound = 0;

  constructor(inequalities: Inequalities) {
    const { matrix } = inequalities;
    this.inequalities = inequalities;
    this.values = new Float64Array(matrix.columnCount);
    this.reducedCosts = new Float64Array(matrix.columnCount);
    this.fixed = new Uint8Array(matrix.columnCount);
  }

  /** A copy in which `column` is held at `value`. */
  branch(column: number, value: number): Relaxation {
    const copy = new Relaxation(this.inequalities.copy());
    copy.values.set(this.values);
    copy.fixed.set(this.fixed);
    copy.values[column] = value;
    copy.fixed[column] = 1;
    return copy;
  }

  /** Fixes the columns that cannot leave the cheap end of their range without lifting the bound above `most`. */
  fixByReducedCost(most: number): void {
    const { reducedCosts, fixed, values, bound } = this;
    for (let column = 0; column < values.length; column++) {
      if (fixed[column] || bound + Math.abs(reducedCosts[column]) <= most) continue;
      fixed[column] = 1;
      values[column] = reducedCosts[column] < 0 ? 1 : 0;
    }
  }

  /** Goes on from the latest solution. */
  *improve(updates: number): Work {
    const tableau = this.tableau();
    const sweeps = updates * SWEEPS_PER_UPDATE;
    let visited = 0;
    for (let done = 1; done <= sweeps + SETTLING_SWEEPS; done++) {
      visited += sweep(tableau, this.values);
      if (done <= sweeps && done % SWEEPS_PER_UPDATE === 0) updateMultipliers(tableau);
      if (done === sweeps) tableau.rests.fill(0);
      if (visited < STRETCH) continue;
      visited = 0;
      yield;
    }
    const { multipliers, count } = this.inequalities;
    for (let i = 0; i < count; i++) multipliers[i] = Math.max(0, tableau.pressures[i]) * tableau.scales[i];
    this.inequalities.measureSlacks(this.values);
    this.bound = this.price();
  }

  /** Sets the reduced costs, and returns the bound that the multipliers prove. */
  private price(): number {
    const { offsets, columns, weights, demands, multipliers, count } = this.inequalities;
    const { reducedCosts, fixed, values } = this;
    let bound = 0;
    reducedCosts.fill(1);
    for (let i = 0; i < count; i++) {
      const multiplier = multipliers[i];
      if (multiplier === 0) continue;
      bound += multiplier * demands[i];
      for (let k = offsets[i], end = offsets[i + 1]; k < end; k++) reducedCosts[columns[k]] -= multiplier * weights[k];
    }
    for (let column = 0; column < values.length; column++) {
      bound += fixed[column] ? reducedCosts[column] * values[column] : Math.min(0, reducedCosts[column]);
    }
    return bound;
  }

  private tableau(): Tableau {
    const { values, fixed, inequalities } = this;
    const { count } = inequalities;
    inequalities.measureSlacks(values);
    const offsets = new Int32Array(values.length + 1);
    const scales = scalesOf(inequalities, values, fixed, offsets);
    for (let column = 0; column < values.length; column++) offsets[column + 1] += offsets[column];
    const tableau = {
      offsets,
      rows: new Int32Array(offsets[values.length]),
      entries: new Float64Array(offsets[values.length]),
      steps: new Float64Array(values.length),
      rests: new Int32Array(values.length),
      scales,
      multipliers: new Float64Array(count),
      pressures: new Float64Array(count),
    };
    fill(tableau, inequalities, fixed);
    return tableau;
  }
}

/** Also counts each free column's entries, one place on, in `counts`. */
function scalesOf(
  inequalities: Inequalities,
  values: Float64Array,
  fixed: Uint8Array,
  counts: Int32Array,
): Float64Array {
  const { offsets, columns, weights, multipliers, slacks, count } = inequalities;
  const scales = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    if (multipliers[i] === 0 && slacks[i] >= LOOSE) continue;
    let norm = 0;
    for (let k = offsets[i], end = offsets[i + 1]; k < end; k++) {
      const column = columns[k];
      if (fixed[column]) continue;
      counts[column + 1]++;
      norm += weights[k] * weights[k] * (values[column] > 0 ? 1 : 0.2);
    }
    scales[i] = Math.sqrt(PENALTY / Math.sqrt(Math.max(norm, 0.2)));
  }
  return scales;
}

function fill(tableau: Tableau, inequalities: Inequalities, fixed: Uint8Array): void {
  const { offsets, columns, weights, multipliers, slacks, count } = inequalities;
  const { rows, entries, steps, scales } = tableau;
  const next = tableau.offsets.slice();
  for (let i = 0; i < count; i++) {
    const scale = scales[i];
    if (scale === 0) continue;
    tableau.multipliers[i] = multipliers[i] / scale;
    tableau.pressures[i] = multipliers[i] / scale - slacks[i] * scale;
    for (let k = offsets[i], end = offsets[i + 1]; k < end; k++) {
      const column = columns[k];
      if (fixed[column]) continue;
      const entry = weights[k] * scale;
      rows[next[column]] = i;
      entries[next[column]++] = entry;
      steps[column] += entry * entry;
    }
  }
  for (let column = 0; column < steps.length; column++) steps[column] = fixed[column] ? 0 : 1 / (steps[column] + 1e-9);
}

/** Moves each column in turn toward its best value. Returns how many entries it visited. */
function sweep({ offsets, rows, entries, steps, rests, pressures }: Tableau, values: Float64Array): number {
  let visited = values.length;
  for (let column = 0; column < values.length; column++) {
    if (rests[column] > 0) {
      rests[column]--;
      continue;
    }
    const start = offsets[column];
    const end = offsets[column + 1];
    let pull = 0;
    for (let k = start; k < end; k++) {
      const pressure = pressures[rows[k]];
      // Twice the positive part, with no branch to mispredict.
      pull += entries[k] * (pressure + Math.abs(pressure));
    }
    visited += end - start;
    const cost = 1 - pull / 2;
    const old = values[column];
    const free = old - cost * steps[column];
    const value = free < 0 ? 0 : free > 1 ? 1 : free;
    if (value === old) {
      rests[column] = (REST * Math.min(0.5, Math.abs(cost))) | 0;
      continue;
    }
    values[column] = value;
    const change = value - old;
    for (let k = start; k < end; k++) pressures[rows[k]] -= entries[k] * change;
    visited += end - start;
  }
  return visited;
}

function updateMultipliers({ multipliers, pressures }: Tableau): void {
  for (let i = 0; i < pressures.length; i++) {
    const pressure = pressures[i];
    const multiplier = (pressure + Math.abs(pressure)) / 2;
    pressures[i] = multiplier + pressure - multipliers[i];
    multipliers[i] = multiplier;
  }
}
