import { expect, it } from "vitest";
import { below, seeded } from "../common/random";
import { distanceTo } from "./point";
import { pointTree, visitNear } from "./point-tree";

function visited(tree, segment, reach) {
  const found = [];
  visitNear(tree, segment, reach, (member) => found.push(member));
  return found;
}

it.each([1e-9, 0.1, 1e9])("every point within reach of a segment is visited, at scale %s", (scale) => {
  const random = seeded(1);
  const coordinate = () => (100 + below(random, 12)) * scale;
  const points = Array.from({ length: 100 }, () => ({ x: coordinate(), y: coordinate() }));
  const tree = pointTree(points);
  for (let round = 0; round < 300; round++) {
    const segment = { x1: coordinate(), y1: coordinate(), x2: coordinate(), y2: coordinate() };
    const reach = below(random, 3) * scale;
    const near = [...points.keys()].filter((member) => distanceTo(segment, points[member]) <= reach);
    expect(visited(tree, segment, reach)).toEqual(expect.arrayContaining(near));
  }
});

it("a long diagonal does not visit all that its bounding box holds", () => {
  const points = Array.from({ length: 10_000 }, (_, i) => ({ x: i % 100, y: Math.floor(i / 100) }));
  expect(visited(pointTree(points), { x1: 0, y1: 0, x2: 99, y2: 99 }, 0).length).toBeLessThan(600);
});
