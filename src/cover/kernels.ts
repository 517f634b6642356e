// Shares the effort among the kernels, so that a hard one starves no other, and lets HiGHS try those that resist.
import type { MipResult } from "./cover";
import type { SolveOptions } from "./options";
import type { Search } from "./search";
import type { Pacer } from "./work";

/** Pauses of its work that a kernel gets at a turn. Counting these, and not time, keeps the result the same. */
const TURN = 32;
/** Ten seconds or so. */
const TURNS_BEFORE_HIGHS = 300;
/** HiGHS stands no chance on a kernel whose cover and bound our own search left farther apart than this. */
const WIDEST_GAP_FOR_HIGHS = 2;
/** Our own search is usually the faster, so HiGHS gets only this share of the time that is left, up to a limit. */
const HIGHS_SHARE = 1 / 3;
const HIGHS_SECONDS = 20;

/** Resolves when all are proven, or the pacer stops. */
export async function searchKernels(
  searches: readonly Search[],
  pacer: Pacer,
  options: SolveOptions,
  onStep: () => void,
  turnsBeforeHighs: number = TURNS_BEFORE_HIGHS,
): Promise<void> {
  let open = searches.filter((search) => search.gap > 0).map((search) => ({ search, work: search.run() }));
  // What HiGHS holds when its time is up depends on the clock, so it counts only if our time runs out too.
  const unfinished = new Map<Search, MipResult>();
  for (let turn = 0; open.length > 0 && !pacer.stopped; turn++) {
    for (const { search, work } of open) {
      if (turn === turnsBeforeHighs && search.gap <= WIDEST_GAP_FOR_HIGHS && !pacer.stopped) {
        const result = await askHighs(search, open.length, options);
        if (result.lowerBound === (result.chosen ?? search.chosen).length) search.accept(result);
        else unfinished.set(search, result);
      } else await pacer.run(work, TURN);
      onStep();
    }
    open = open.filter(({ search }) => search.gap > 0);
  }
  for (const [search, result] of unfinished) search.accept(result);
}

function askHighs(search: Search, openCount: number, { mip, deadline, signal }: SolveOptions): Promise<MipResult> {
  const { rows, columnCount } = search.matrix;
  const seconds = Math.min(HIGHS_SECONDS, (HIGHS_SHARE * (deadline - performance.now())) / 1000) / openCount;
  const job = { problem: { rows, columnCount }, start: search.chosen, seconds };
  // If HiGHS cannot be loaded our own search goes on. Telling the user is the runner's job.
  return mip(job, signal, () => {}).catch(() => ({ chosen: null, lowerBound: 0 }));
}
