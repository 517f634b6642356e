import type { Street } from "../../drawing/drawing";

/** The streets from each point to the next, for coordinates given as x, y, x, y and so on. */
export function route(coordinates: readonly number[], rest: Pick<Street, "name" | "level"> = {}): Street[] {
  return Array.from({ length: coordinates.length / 2 - 1 }, (_, i) => {
    const [x1, y1, x2, y2] = coordinates.slice(2 * i);
    return { x1, y1, x2, y2, ...rest };
  });
}

export function repeat<T>(count: number, make: (i: number) => readonly T[]): T[] {
  return Array.from({ length: count }, (_, i) => make(i)).flat();
}

/** To a tenth. Adding 0 turns -0 into 0. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10 + 0;
}

/** The coordinates of the point at this distance from the origin, `turns` of a full circle clockwise from north. */
export function polar(radius: number, turns: number): [number, number] {
  return [rounded(radius * Math.sin(2 * Math.PI * turns)), rounded(radius * Math.cos(2 * Math.PI * turns))];
}

/** Two streets in the place of one, whose middle is pushed to the left by a share of its length. */
export function bowed(street: Street, share: number): Street[] {
  const { x1, y1, x2, y2 } = street;
  const x = rounded((x1 + x2) / 2 - share * (y2 - y1));
  const y = rounded((y1 + y2) / 2 + share * (x2 - x1));
  return [
    { ...street, x2: x, y2: y },
    { ...street, x1: x, y1: y },
  ];
}
