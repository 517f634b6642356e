// The network of streets with integer coordinates, by trying every pair in exact fractions. It shares no code with
// the real one.
import type { Street } from "../../drawing/drawing";

/** (x / w, y / w) in lowest terms. */
type Exact = readonly [x: bigint, y: bigint, w: bigint];

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

function reduced(x: bigint, y: bigint, w: bigint): Exact {
  const divisor = gcd(gcd(x, y), w) * (w < 0n ? -1n : 1n);
  return [x / divisor, y / divisor, w / divisor];
}

/** The line through two points, or the point on two lines. */
const product = (a: Exact, b: Exact): Exact => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

const compare = (a: Exact, b: Exact) => Number(a[0] * b[2] - b[0] * a[2]) || Number(a[1] * b[2] - b[1] * a[2]);

export interface PlainNetwork {
  readonly points: readonly (readonly [number, number])[];
  /** Each sightline as its edges, and each edge as two positions in `points`. */
  readonly sightlines: readonly (readonly (readonly [number, number])[])[];
}

export function exactNetwork(streets: readonly Street[]): PlainNetwork {
  const all = streets
    .map(({ x1, y1, x2, y2, level = 0 }) => {
      const ends: Exact[] = [
        [BigInt(x1), BigInt(y1), 1n],
        [BigInt(x2), BigInt(y2), 1n],
      ];
      const [from, to] = ends.sort(compare);
      return { from, to, level, line: product(from, to) };
    })
    .filter(({ from, to }) => compare(from, to) !== 0);
  const holds = ({ from, to, line }: (typeof all)[number], p: Exact) =>
    line[0] * p[0] + line[1] * p[1] + line[2] * p[2] === 0n && compare(from, p) <= 0 && compare(p, to) <= 0;
  const ends = new Set(all.flatMap(({ from, to, level }) => [`${from} ${level}`, `${to} ${level}`]));

  const points: [number, number][] = [];
  const numbers = new Map<string, number>();
  function numberOf(p: Exact, level: number) {
    const key = ends.has(`${p} ${level}`) ? `${p}` : `${p} ${level}`;
    if (!numbers.has(key))
      numbers.set(key, points.push([Number(p[0]) / Number(p[2]), Number(p[1]) / Number(p[2])]) - 1);
    return numbers.get(key)!;
  }

  const lines = new Map<string, Map<string, [number, number]>>();
  for (const street of all) {
    const on = all
      .filter((other) => other.level === street.level)
      .flatMap((other) => {
        const [x, y, w] = product(street.line, other.line);
        return (w === 0n ? [other.from, other.to] : [reduced(x, y, w)]).filter(
          (p) => holds(street, p) && holds(other, p),
        );
      });
    const along = [...new Set(on.sort(compare).map((p) => numberOf(p, street.level)))];
    const step = gcd(street.line[0], street.line[1]);
    const key = `${street.line.map((term) => term / step)}`;
    const edges = lines.get(key) ?? new Map();
    lines.set(key, edges);
    for (let k = 1; k < along.length; k++) edges.set(`${along[k - 1]} ${along[k]}`, [along[k - 1], along[k]]);
  }
  return { points, sightlines: [...lines.values()].flatMap((edges) => connectedParts([...edges.values()])) };
}

function connectedParts(edges: [number, number][]) {
  let parts: [number, number][][] = [];
  for (const edge of edges) {
    const touching = parts.filter((part) => part.some(([u, v]) => edge.includes(u) || edge.includes(v)));
    parts = [...parts.filter((part) => !touching.includes(part)), [edge, ...touching.flat()]];
  }
  return parts;
}
