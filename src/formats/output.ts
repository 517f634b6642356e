import type { Drawing } from "../drawing/drawing";
import type { Watch } from "../guarding/plan";
import type { Network } from "../network/network";

/** What is written. `WRITE_FORMATS` says which format needs what. */
export interface Exported {
  readonly drawing: Drawing;
  readonly network?: Network;
  /** A plan, or the verdict on a placement, over `network`. */
  readonly watch?: Watch;
  /** The plan's proven bound. Without it no export claims an optimum. */
  readonly lowerBound?: number;
  /** Each guard's star colour, to match the screen. By default they are chosen afresh. */
  readonly colours?: Uint8Array;
}
