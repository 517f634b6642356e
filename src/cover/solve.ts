// Minimum set cover, the general case, which Theorem 4.1 shows to be NP-hard. A quick cover is reported at once;
// then the problem is reduced to kernels, and each is searched until its cover meets its bound.
import type { Cover, Problem } from "./cover";
import { searchKernels } from "./kernels";
import { columnsOver, matrixOf } from "./matrix";
import type { SolveOptions } from "./options";
import { completeCover, packingBound } from "./quick";
import { lift, project, reduce } from "./reduce";
import { Search } from "./search";
import { keepStanding } from "./standing";
import { Pacer } from "./work";

export { createCoverMemory, type CoverMemory } from "./memory";
export type { SolveOptions } from "./options";

/** The least time between two reports of progress, and the least for each millisecond that one takes. */
const REPORT_MS = 150;
const REPORT_SPACING = 20;

/** Resolves with the optimum, or with the best so far once the signal or the deadline ends the search. */
export async function solveCover(problem: Problem, options: SolveOptions): Promise<Cover> {
  const { memory, labels, standing = new Int32Array(0) } = options;
  const whole = matrixOf(problem);
  const inherited = memory && labels ? memory.inheritedBound(problem, labels) : 0;
  const first = { chosen: completeCover(whole, standing), lowerBound: Math.max(inherited, packingBound(whole)) };
  options.onProgress(first);
  const best = first.lowerBound < first.chosen.length ? await improve() : first;
  // A search that was cut short leaves the old landmark, so that the bound does not wear away during a drag.
  if (labels && (best.lowerBound > inherited || best.lowerBound === best.chosen.length)) {
    memory?.setLandmark({ problem, labels, lowerBound: best.lowerBound });
  }
  return best;

  async function improve(): Promise<Cover> {
    const pacer = new Pacer(options);
    const reduced = await pacer.run(reduce(whole));
    if (!reduced) return first;
    const reduction = reduced.result;
    const isFirst = new Float64Array(whole.columnCount);
    for (const column of first.chosen) isFirst[column] = 1;
    const searches = project(reduction, isFirst).map((guide, i) => {
      const { matrix } = reduction.kernels[i];
      const search = new Search(matrix, completeCover(matrix, columnsOver(guide, 0)));
      const known = memory?.recall(matrix);
      if (known) search.accept(known);
      return search;
    });

    const total = (of: (search: Search) => number): number =>
      searches.reduce((sum, search) => sum + of(search), reduction.settled);
    const count = (): number => total((search) => search.chosen.length);
    const bound = (): number =>
      Math.max(
        first.lowerBound,
        total((search) => search.lowerBound),
      );
    function current(): Cover {
      if (count() >= first.chosen.length) return { chosen: first.chosen, lowerBound: bound() };
      const chosen = lift(
        reduction,
        searches.map((search) => search.chosen),
      );
      return { chosen: keepStanding(whole, chosen, standing), lowerBound: bound() };
    }

    let reportedGap = first.chosen.length - first.lowerBound;
    let reportAt = performance.now() + REPORT_MS;
    function report(): void {
      const began = performance.now();
      if (began < reportAt) return;
      const gap = Math.min(first.chosen.length, count()) - bound();
      if (gap >= reportedGap) return;
      reportedGap = gap;
      options.onProgress(current());
      reportAt = began + Math.max(REPORT_MS, REPORT_SPACING * (performance.now() - began));
    }

    await searchKernels(searches, pacer, options, report);
    for (const search of searches) memory?.keep(search.matrix, search);
    return current();
  }
}
