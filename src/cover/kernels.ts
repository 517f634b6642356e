// Shares the effort among the kernels, so that a hard one starves no other, and hands those that resist to HiGHS.
import type { MipResult } from "./cover";
import type { SolveOptions } from "./options";
import type { Search } from "./search";
import type { Pacer } from "./work";

/** Pauses of its work that a kernel gets at a turn. Counting these, and not time, keeps the result the same. */
const TURN = 32;
/** Ten seconds or so. */
const TURNS_BEFORE_HIGHS = 300;
/** HiGHS stands no chance on a kernel whose cover and bound our own search left farther apart than this. */
const WIDEST_GAP_FOR_HIGHS = 3;

/** Resolves when all are proven, or the pacer stops. */
export async function searchKernels(
  searches: readonly Search[],
  pacer: Pacer,
  options: SolveOptions,
  onStep: () => void,
): Promise<void> {
  let open = searches.filter((search) => search.gap > 0).map((search) => ({ search, work: search.run() }));
  for (let turn = 0; open.length > 0; turn++) {
    for (const { search, work } of open) {
      if (pacer.stopped) return;
      if (turn === TURNS_BEFORE_HIGHS && search.gap <= WIDEST_GAP_FOR_HIGHS)
        await askHighs(search, 1 / open.length, options, onStep);
      else await pacer.run(work, TURN);
      onStep();
    }
    open = open.filter(({ search }) => search.gap > 0);
  }
}

/** Gives it a share of the time that is left. */
async function askHighs(
  search: Search,
  share: number,
  { mip, deadline, signal }: SolveOptions,
  onStep: () => void,
): Promise<void> {
  const { rows, columnCount } = search.matrix;
  const seconds = (share * (deadline - performance.now())) / 1000;
  function hear(result: MipResult): void {
    search.accept(result);
    onStep();
  }
  // If HiGHS cannot be loaded our own search goes on. Telling the user is the runner's job.
  await mip({ problem: { rows, columnCount }, start: search.chosen, seconds }, signal, hear).then(hear, () => {});
}
