import { below, seeded } from "../../common/random";

/**
 * Streets as `x1 y1 x2 y2 level` that the search branches on for a long time, so that it soon asks HiGHS. Each
 * sightline joins three points of a small lattice and lies on its own level, so it meets the others only there.
 */
export function stubbornStreets() {
  const side = 15;
  const random = seeded(1);
  const lines = new Map<string, number[][]>();
  while (lines.size < 500) {
    const [x1, y1, x2, y2] = [0, 0, 0, 0].map(() => below(random, side));
    const [dx, dy] = [x2 - x1, y2 - y1];
    if (dx <= 0 || dx % 2 !== 0 || dy % 2 !== 0) continue;
    const middle = [x1 + dx / 2, y1 + dy / 2];
    lines.set(`${dy / dx} ${(y1 * dx - x1 * dy) / dx}`, [
      [x1, y1, ...middle],
      [...middle, x2, y2],
    ]);
  }
  return [...lines.values()].flatMap((halves, i) => halves.map((half) => [...half, i + 1]));
}
