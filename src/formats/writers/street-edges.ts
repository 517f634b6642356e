import Flatbush from "flatbush";
import type { Street } from "../../drawing/drawing";
import { distance, nearestOn } from "../../geometry/point";
import { vertexPoint, type Network } from "../../network/network";

/** For each edge, all the streets that hold it. The network knows only one, but streets may overlap. */
export function streetsOfEdges(network: Network, streets: readonly Street[]): number[][] {
  if (streets.length === 0) return [];
  const index = new Flatbush(streets.length);
  for (const { x1, y1, x2, y2 } of streets)
    index.add(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  index.finish();
  return Array.from(network.edgeStreet, (known, edge) => {
    const ends = [0, 1].map((end) => vertexPoint(network, network.edges[2 * edge + end]));
    const [x, y] = [(ends[0].x + ends[1].x) / 2, (ends[0].y + ends[1].y) / 2];
    const { join } = network;
    const holds = (street: number): boolean =>
      street !== known &&
      (streets[street].level ?? 0) === (streets[known].level ?? 0) &&
      ends.every((end) => distance(end, nearestOn(streets[street], end)) <= join);
    return [known, ...index.search(x - join, y - join, x + join, y + join, holds)];
  });
}
