import { expect, test } from "vitest";
import type { Street } from "../drawing/drawing";
import { buildNetwork } from "../network/build";
import { statsOf } from "../network/network";
import { randomPlanarGraph } from "./graphs";
import { reduce } from "./reduce";
import { widenedStreets } from "./widen";

const sightlinesOf = (streets: readonly Street[], join: number | null) =>
  statsOf(buildNetwork(streets, join)).sightlines;

test("a small graph keeps the distance that Lemma 2 gives", () => {
  const reduction = reduce(randomPlanarGraph(100, 1));
  expect(widenedStreets(reduction)).toBe(reduction.drawing.streets);
});

test("bends that the default join would hide are widened, and the drawing stays exact", () => {
  const reduction = reduce(randomPlanarGraph(1000, 7));
  const streets = widenedStreets(reduction);
  const { length } = streets;
  expect(sightlinesOf(reduction.drawing.streets, null)).toBeLessThan(length);
  expect(sightlinesOf(streets, null)).toBe(length);
  expect(statsOf(buildNetwork(streets, 0))).toMatchObject({ vertices: 1000, edges: length, sightlines: length });
});
