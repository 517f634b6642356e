import { counted } from "../common/words";
import { parseGraph } from "../hardness/graph";
import { reduce } from "../hardness/reduce";

/** From a graph's edges, `u v` a line, to a plain streets file with one street for each. */
export function reduceToText(graphText: string): string {
  const graph = parseGraph(graphText);
  const size = `${counted(graph.names.length, "vertex", "vertices")} and ${counted(graph.edges.length, "edge")}`;
  return [
    `# The fewest guards of these streets are a minimum vertex cover of a graph with ${size}.`,
    "# The streets are in the order of its edges. Their bends are tiny, so no tolerance may forgive them.",
    "# Join: 0",
    ...reduce(graph).drawing.streets.map(({ x1, y1, x2, y2 }) => `${x1} ${y1} ${x2} ${y2}`),
    "",
  ].join("\n");
}
