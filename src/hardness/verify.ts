// The check that ends Theorem 4.1's construction, in exact arithmetic: edges meet only at shared ends, and no two that
// share an end are collinear. It compares the pairs of edges that overlap from left to right, so O(m²) at worst.
import { orient2d } from "robust-predicates";
import type { Point } from "../geometry/point";
import type { Edge, Graph } from "./graph";

export interface Flaw {
  /** A crossing is any contact between edges that share no vertex. */
  readonly kind: "crossing" | "collinear";
  readonly edges: readonly [Edge, Edge];
}

/** What keeps a drawing of the graph from having exactly its edges as sightlines. */
export function findFlaws({ edges }: Graph, points: readonly Point[]): Flaw[] {
  function side([u, v]: Edge, vertex: number): number {
    const [a, b, c] = [points[u], points[v], points[vertex]];
    return Math.sign(orient2d(a.x, a.y, b.x, b.y, c.x, c.y));
  }

  function flawOf(one: Edge, other: Edge): Flaw["kind"] | null {
    const [from, to] = [side(one, other[0]), side(one, other[1])];
    if (one.includes(other[0]) || one.includes(other[1])) return from === 0 && to === 0 ? "collinear" : null;
    // Collinear edges whose boxes overlap do touch.
    return from * to <= 0 && side(other, one[0]) * side(other, one[1]) <= 0 ? "crossing" : null;
  }

  const boxes = edges.map((edge) => {
    const [a, b] = [points[edge[0]], points[edge[1]]];
    const [minX, maxX] = a.x < b.x ? [a.x, b.x] : [b.x, a.x];
    const [minY, maxY] = a.y < b.y ? [a.y, b.y] : [b.y, a.y];
    return { edge, minX, maxX, minY, maxY };
  });
  boxes.sort((a, b) => a.minX - b.minX);
  const flaws: Flaw[] = [];
  boxes.forEach(({ edge, maxX, minY, maxY }, i) => {
    for (let j = i + 1; j < boxes.length && boxes[j].minX <= maxX; j++) {
      const kind = boxes[j].minY <= maxY && boxes[j].maxY >= minY && flawOf(edge, boxes[j].edge);
      if (kind) flaws.push({ kind, edges: [edge, boxes[j].edge] });
    }
  });
  return flaws;
}
