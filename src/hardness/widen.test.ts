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
  let rescued = 0;
  for (let seed = 1; seed <= 6; seed++) {
    const reduction = reduce(randomPlanarGraph(1500, seed));
    const streets = widenedStreets(reduction);
    const { length } = streets;
    expect(statsOf(buildNetwork(streets, 0))).toMatchObject({ vertices: 1500, edges: length, sightlines: length });
    if (sightlinesOf(reduction.drawing.streets, null) < length && sightlinesOf(streets, null) === length) rescued++;
  }
  expect(rescued).toBeGreaterThan(0);
});
