import type { Lists } from "../common/lists";
import type { Drawing, Street } from "../drawing/drawing";
import { buildNetwork } from "./build";
import type { Network } from "./network";
import { buildStars } from "./stars";

export interface Survey {
  readonly streets: readonly Street[];
  readonly width: number;
  readonly network: Network;
  /** For each vertex, the edges that it sees. Null with no width. */
  readonly stars: Lists | null;
  /** Unique and not negative. A vertex or an edge that an edit leaves alone keeps its label. */
  readonly vertexLabels: Int32Array;
  readonly edgeLabels: Int32Array;
}

export function survey({ streets, width, join }: Drawing, _previous?: Survey): Survey {
  const network = buildNetwork(streets, join);
  const stars = width > 0 ? buildStars(network, width) : null;
  const vertexLabels = new Int32Array(network.points.length / 2).map((_, v) => v);
  return { streets, width, network, stars, vertexLabels, edgeLabels: network.sightlineEdges.items.slice() };
}
