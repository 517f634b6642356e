// Graphs to try the reduction on: a few well-known ones, and seeded ones of any size.
import { below, seeded } from "../common/random";
import { type Edge, type Graph, numberedGraph } from "./graph";
import { addChord, edgesOf, faceOf, type Plane } from "./plane";

function edgesFor(count: number, edgeAt: (i: number) => Edge): Edge[] {
  return Array.from({ length: count }, (_, i) => edgeAt(i));
}

function ring(count: number, first: number = 0, stride: number = 1): Edge[] {
  return edgesFor(count, (i) => [first + i, first + ((i + stride) % count)]);
}

/** The generalised Petersen graph: a ring, spokes, and an inner ring that skips along by `stride`. */
function wheels(count: number, stride: number): Edge[] {
  return [...ring(count), ...edgesFor(count, (i) => [i, count + i]), ...ring(count, count, stride)];
}

/** A ring with its opposite vertices joined. */
function crossedRing(half: number): Edge[] {
  return [...ring(2 * half), ...edgesFor(half, (i) => [i, i + half])];
}

/** The first needs both kinds of move. The last two are not planar, and show the refusal. */
export const NAMED_GRAPHS: readonly { readonly name: string; readonly graph: Graph }[] = Object.entries({
  "Three rings": randomPlanarGraph(8, 80).edges,
  Cube: wheels(4, 1),
  Prism: wheels(3, 1),
  Tetrahedron: crossedRing(2),
  Dodecahedron: wheels(10, 2),
  Path: edgesFor(7, (i) => [i, i + 1]),
  Cycle: ring(9),
  Ladder: [...edgesFor(5, (i) => [2 * i, 2 * i + 1]), ...edgesFor(8, (i) => [i, i + 2])],
  "Binary tree": edgesFor(14, (i) => [i >> 1, i + 1]),
  "Two pieces": [...crossedRing(2), ...ring(5, 4)],
  "Three utilities (not planar)": crossedRing(3),
  "Petersen graph (not planar)": wheels(5, 2),
}).map(([name, edges]) => ({ name, graph: numberedGraph(edges) }));

/** Connected, and of degree 3 at all but three or four vertices: a triangle whose faces are split again and again. */
export function randomPlanarGraph(vertexCount: number, seed: number): Graph {
  if (vertexCount < 3) return numberedGraph([[0, 1]]);
  const random = seeded(seed);
  const plane: Plane = { tails: ring(3).flat(), next: [2, 5, 4, 1, 0, 3] };
  for (let vertex = 3; vertex < vertexCount; vertex += 2) {
    const [one, ...others] = faceOf(plane, below(random, plane.tails.length));
    subdivide(plane, one, vertex);
    if (vertex + 1 === vertexCount) break;
    const other = others[below(random, others.length)];
    subdivide(plane, other, vertex + 1);
    addChord(plane, one, other);
  }
  return numberedGraph(edgesOf(plane));
}

/** Puts a new vertex on an edge. The dart then ends there, and a new edge leads on. */
function subdivide(plane: Plane, dart: number, vertex: number): void {
  const { tails, next } = plane;
  const onward = tails.length;
  next[faceOf(plane, dart ^ 1).at(-1)!] = onward + 1;
  tails.push(vertex, tails[dart ^ 1]);
  next.push(next[dart], dart ^ 1);
  tails[dart ^ 1] = vertex;
  next[dart] = onward;
}
