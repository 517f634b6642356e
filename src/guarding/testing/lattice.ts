// Small drawings full of degenerate meetings, and a brute force over them that shares no code with the solver.
import { below } from "../../common/random";
import { drawingOf } from "../../drawing/drawing";

export function latticeStreet(random, side) {
  const [x1, y1, x2, y2] = Array.from({ length: 4 }, () => below(random, side));
  return { x1, y1, x2, y2 };
}

export function latticeDrawing(random, streets, side = 5) {
  return { ...drawingOf([]), streets: Array.from({ length: streets }, () => latticeStreet(random, side)) };
}

/** The fewest of these sets (as BigInt masks) that make up `wanted`. */
export function fewestSets(sets, wanted) {
  const fits = (left, budget) => {
    if (left === 0n) return true;
    const first = left & -left;
    return budget > 0 && sets.some((set) => set & first && fits(left & ~set, budget - 1));
  };
  let count = 0;
  while (!fits(wanted, count)) if (++count > sets.length) throw new Error("There is no cover.");
  return count;
}

export function maskOf(members) {
  return [...members].reduce((mask, member) => mask | (1n << BigInt(member)), 0n);
}

// A point is [x, y, w] in homogeneous integers, which stay far below 2^53 on these lattices.
const holds = ({ x1, y1, x2, y2 }, [x, y, w]) =>
  (x2 - x1) * (y - y1 * w) === (y2 - y1) * (x - x1 * w) &&
  (x - x1 * w) * (x - x2 * w) <= 0 &&
  (y - y1 * w) * (y - y2 * w) <= 0;

const turn = (s, t) => (s.x2 - s.x1) * (t.y2 - t.y1) - (s.y2 - s.y1) * (t.x2 - t.x1);

function crossing(s, t) {
  const w = turn(s, t);
  const along = (t.x1 - s.x1) * (t.y2 - t.y1) - (t.y1 - s.y1) * (t.x2 - t.x1);
  return [s.x1 * w + along * (s.x2 - s.x1), s.y1 * w + along * (s.y2 - s.y1), w];
}

/** The optimum with no width, straight from the definition: a guard sees the streets through it and their continuations. */
export function bruteForceOptimum(drawing) {
  const streets = drawing.streets.filter((s) => s.x1 !== s.x2 || s.y1 !== s.y2);
  const ends = (s) => [
    [s.x1, s.y1, 1],
    [s.x2, s.y2, 1],
  ];
  const continues = (s, t) =>
    turn(s, t) === 0 && (ends(s).some((p) => holds(t, p)) || ends(t).some((p) => holds(s, p)));
  const points = streets.flatMap((s) => [
    ...ends(s),
    ...streets.filter((t) => turn(s, t) !== 0).map((t) => crossing(s, t)),
  ]);
  const stars = points.map((point) => {
    const seen = new Set([...streets.keys()].filter((i) => holds(streets[i], point)));
    for (const i of seen) for (const j of streets.keys()) if (continues(streets[i], streets[j])) seen.add(j);
    return maskOf(seen);
  });
  return fewestSets([...new Set(stars)], maskOf(streets.keys()));
}
