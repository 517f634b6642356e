import { type Drawing, drawingOf } from "../../drawing/drawing";

/** What a first visit shows. It has one optimum, whose stars share no street, and the solver finds it without HiGHS. */
export const FIRST_VISIT: Drawing = drawingOf(
  [
    [-340, 100, 100, 100],
    [-200, 240, -200, -220],
    [-300, 200, -40, -60],
    [200, 240, 200, -220],
    [-120, 20, 340, 20],
    [40, -140, 320, 140],
    [-320, -140, 200, -140],
    [-40, 20, -40, -220],
    [-200, 180, 300, 180],
    [100, 240, 100, -80],
  ],
  { name: "Market quarter" },
);
