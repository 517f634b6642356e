import { type Drawing, drawingOf } from "../../drawing/drawing";

/** What a first visit shows. The reductions alone solve it, so that the first view never waits for HiGHS. */
export const FIRST_VISIT: Drawing = drawingOf(
  [
    [-340, 100, 120, 100],
    [-200, 220, -200, -220],
    [-300, 200, 40, -140],
    [-320, -140, 200, -140],
    [40, -220, 40, 20],
    [200, 220, 200, -220],
    [-120, 20, 340, 20],
    [20, 200, 320, -100],
    [-320, -40, -60, -40],
    [-40, -220, 200, 20],
  ],
  { name: "Market quarter" },
);
