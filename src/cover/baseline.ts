// The `mip` method: the whole problem handed to HiGHS as it is. It is the baseline that the benchmark compares with.
import type { Cover, MipResult, Problem } from "./cover";
import { isCover, matrixOf } from "./matrix";
import type { SolveOptions } from "./options";
import { completeCover, packingBound } from "./quick";

/** Rejects if HiGHS cannot be loaded, since this method has nothing else to search with. */
export async function solveByMip(problem: Problem, options: SolveOptions): Promise<Cover> {
  const matrix = matrixOf(problem);
  let best: Cover = { chosen: completeCover(matrix, new Int32Array(0)), lowerBound: packingBound(matrix) };
  options.onProgress(best);

  function hear(result: MipResult): void {
    const found = result.chosen;
    const chosen = found && found.length < best.chosen.length && isCover(matrix, found) ? found : best.chosen;
    const lowerBound = Math.max(best.lowerBound, result.lowerBound <= chosen.length ? result.lowerBound : 0);
    if (chosen === best.chosen && lowerBound === best.lowerBound) return;
    best = { chosen, lowerBound };
    options.onProgress(best);
  }

  const seconds = (options.deadline - performance.now()) / 1000;
  if (seconds > 0 && matrix.rowCount > 0) hear(await options.mip({ problem, seconds }, options.signal, hear));
  return best;
}
