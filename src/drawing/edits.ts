import type { Point } from "../geometry/point";
import type { Drawing, Street } from "./drawing";

/** Puts each new street in the place of the one at its position. */
export function replaceStreets(drawing: Drawing, replacements: ReadonlyMap<number, Street>): Drawing {
  const streets = [...drawing.streets];
  for (const [position, street] of replacements) streets[position] = street;
  return { ...drawing, streets };
}

/** Sets the name, the level or both of some streets. An empty name and level 0 are left out of a street. */
export function labelStreets(
  drawing: Drawing,
  positions: Iterable<number>,
  labels: Pick<Street, "name" | "level">,
): Drawing {
  const replacements = new Map<number, Street>();
  for (const position of positions) {
    const old = drawing.streets[position];
    const { name, level, ...ends } = { ...old, ...labels };
    if ((name ?? "") === (old.name ?? "") && (level ?? 0) === (old.level ?? 0)) continue;
    replacements.set(position, { ...ends, ...(level ? { level } : {}), ...(name ? { name } : {}) });
  }
  return replacements.size > 0 ? replaceStreets(drawing, replacements) : drawing;
}

/** Multiplies every coordinate by `factor`. The street width, which the user gave in real units, stays. */
export function rescale(drawing: Drawing, factor: number): Drawing {
  const scaled = <T extends Point>(point: T): T => ({ ...point, x: point.x * factor, y: point.y * factor });
  const { picture, join } = drawing;
  return {
    ...drawing,
    streets: drawing.streets.map((street) => {
      const { x1, y1, x2, y2 } = street;
      return { ...street, x1: x1 * factor, y1: y1 * factor, x2: x2 * factor, y2: y2 * factor };
    }),
    join: join && join * factor,
    placed: drawing.placed.map(scaled),
    forbidden: drawing.forbidden.map(scaled),
    meant: drawing.meant.map(scaled),
    picture: picture && { ...scaled(picture), width: picture.width * factor, height: picture.height * factor },
    origin: null,
  };
}
