import { expect, test } from "vitest";
import { parseGraph } from "./graph";
import { findFlaws } from "./verify";

function flaws(edges: string, ...coordinates: number[]) {
  const graph = parseGraph(edges);
  const points = graph.names.map((_, i) => ({ x: coordinates[2 * i], y: coordinates[2 * i + 1] }));
  return findFlaws(graph, points).map((flaw) => flaw.kind);
}

test("crossing, touching and overlapping are all found", () => {
  expect(flaws("a b\nc d", 0, 0, 4, 4, 0, 4, 4, 0)).toEqual(["crossing"]);
  expect(flaws("a b\nc d", 0, 0, 4, 4, 2, 2, 4, 0)).toEqual(["crossing"]);
  expect(flaws("a b\nc d", 0, 0, 0, 4, 0, 4, 0, 6)).toEqual(["crossing"]);
  expect(flaws("a b\nc d", 0, 0, 0, 4, 0, 5, 0, 6)).toEqual([]);
});

test("neighbours on one line are found, and the least bend is told from none", () => {
  const far = 2 ** 50;
  expect(flaws("a b\nb c", 0, 0, far, far + 1, 2 * far, 2 * far + 2)).toEqual(["collinear"]);
  expect(flaws("a b\nb c", 0, 0, far, far + 1, 2 * far + 1, 2 * far + 3)).toEqual([]);
});
