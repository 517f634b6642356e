// Streets to network: Procedures A, B and D of Section 3, in about O((m + p) log m). Procedure C is in stars.ts.
import type { Street } from "../drawing/drawing";
import { connect } from "./edges";
import { type Layout, layOut } from "./layout";
import { findMeetings, type Meetings } from "./meetings";
import type { Network } from "./network";
import { orderStops } from "./order";
import { findSightlines } from "./sightlines";
import { listStops } from "./stops";

/** A null `join` is the default. Throws a Refusal past a limit. */
export function buildNetwork(streets: readonly Street[], join: number | null): Network {
  const layout = layOut(streets, join);
  return assemble(layout, findMeetings(layout));
}

/** All that follows Procedure A. */
export function assemble(layout: Layout, meetings: Meetings): Network {
  const stops = listStops(layout, meetings);
  return connect(layout, stops, orderStops(layout, stops, findSightlines(layout, stops)));
}
