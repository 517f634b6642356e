// Small drawings, each of which shows one of the paper's results.
import type { Street } from "../../drawing/drawing";
import { polar, repeat, route } from "./route";

/** Long sightlines through many vertices, so that the guards are far fewer than a vertex cover. */
export function lattice(): Street[] {
  const [rows, across, up] = [5, 60, 100];
  return repeat(rows, (i) => [
    ...route([i * across, i * up, (2 * rows - i) * across, i * up]),
    ...route([2 * i * across, 0, (rows + i) * across, (rows - i) * up]),
    ...route([2 * (i + 1) * across, 0, (i + 1) * across, (i + 1) * up]),
  ]);
}

/** Proposition 1 at its tightest. */
export function fishbone(): Street[] {
  const ribs = [80, 140, 180, 200, 180, 140, 80];
  return [...route([-80, 0, 560, 0]), ...ribs.flatMap((reach, i) => route([80 * i, -reach, 80 * i, reach]))];
}

/** Remark 2: no three of its streets meet. */
export function star(): Street[] {
  return route(repeat(8, (i) => polar(300, ((3 * i) % 7) / 7)));
}

/** The hub sees most, yet the guards that the three crossbars need see every spoke in any case. */
export function bait(): Street[] {
  return [
    [0, -120, 0, 300],
    [-100, 60, 250, -150],
    [100, 60, -250, -150],
    [-120, 240, 120, 240],
    [140, -220, 260, -20],
    [-140, -220, -260, -20],
  ].flatMap((ends) => route(ends));
}

/** Section 5: every branch carries smaller ones, in pairs or alone, and none touches another. */
export function tree(): Street[] {
  function branch(x: number, y: number, dx: number, dy: number, depth: number): Street[] {
    const own = route([x, y, x + dx, y + dy]);
    if (depth === 0) return own;
    const shoot = (along: number, side: number, size: number): Street[] =>
      branch(x + along * dx, y + along * dy, size * (dx - side * dy), size * (dy + side * dx), depth - 1);
    return [
      ...own,
      ...shoot(1 / 4, 1, 3 / 8),
      ...shoot(3 / 8, -1, 3 / 8),
      ...shoot(3 / 4, 1, 3 / 16),
      ...shoot(3 / 4, -1, 3 / 16),
    ];
  }
  return branch(0, 0, 0, 1024, 2);
}
