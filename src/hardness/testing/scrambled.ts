import { below, type Random, shuffled } from "../../common/random";
import { parseGraph } from "../graph";
import { randomPlanarGraph } from "../graphs";

/** A planar graph in a random order, with some edges dropped: often in pieces, with bridges and leaves. */
export function scrambledGraph(random: Random, vertices: number) {
  const { edges } = randomPlanarGraph(vertices, below(random, 1e9));
  const kept = shuffled(random, edges).slice(below(random, 2) * below(random, edges.length / 2));
  return parseGraph(kept.map((edge) => shuffled(random, edge).join(" ")).join("\n"));
}
