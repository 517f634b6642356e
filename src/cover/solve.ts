// Minimum set cover: reduce, split, and give each kernel that a quick cover does not settle to HiGHS.
import { solveByMip } from "./baseline";
import { componentsOf } from "./components";
import type { Cover, Problem } from "./cover";
import { applyDominance } from "./dominance";
import { matrixOf } from "./matrix";
import type { SolveOptions } from "./options";
import { completeCover, packingBound } from "./quick";

export { createCoverMemory, type CoverMemory } from "./memory";
export type { SolveOptions } from "./options";

/** Resolves with the optimum, or with the best so far once the signal or the deadline ends the search. */
export async function solveCover(problem: Problem, options: SolveOptions): Promise<Cover> {
  const whole = matrixOf(problem);
  const { forced, rowSizes, columnSizes } = applyDominance(whole);
  const parts = componentsOf(whole, rowSizes, columnSizes);
  const covers: Cover[] = parts.map(({ matrix }) => ({
    chosen: completeCover(matrix, new Int32Array(0)),
    lowerBound: packingBound(matrix),
  }));
  const best = (): Cover => ({
    chosen: Int32Array.from(
      forced.concat(covers.flatMap(({ chosen }, i) => Array.from(chosen, (c) => parts[i].columnIds[c]))),
    ),
    lowerBound: covers.reduce((sum, cover) => sum + cover.lowerBound, forced.length),
  });
  options.onProgress(best());
  for (const [i, { matrix }] of parts.entries()) {
    if (covers[i].lowerBound === covers[i].chosen.length) continue;
    await options.breathe();
    if (options.signal.aborted) break;
    covers[i] = await solveByMip(matrix, { ...options, onProgress: () => {} }).catch(() => covers[i]);
    options.onProgress(best());
  }
  return best();
}
