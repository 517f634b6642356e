// Made-up places, in metres.
import { seeded } from "../../common/random";
import type { Street } from "../../drawing/drawing";
import { bowed, polar, repeat, route } from "./route";

const ORDINALS = ["1st", "2nd", "3rd", "4th", "5th", "6th", "7th", "8th", "9th"];

/** A park interrupts two streets and two avenues, and two diagonals cut across the blocks. */
export function gridTown(): Street[] {
  const streets = ORDINALS.slice(0, 8).flatMap((ordinal, i) => {
    const [y, name] = [80 * i, `${ordinal} Street`];
    if (i === 4 || i === 5) return [...route([0, y, 400, y], { name }), ...route([700, y, 900, y], { name })];
    return route([i === 7 ? 200 : 0, y, i === 0 ? 600 : 900, y], { name });
  });
  const avenues = [..."ABCDEFGHIJ"].flatMap((letter, i) => {
    const [x, name] = [100 * i, `Avenue ${letter}`];
    if (i === 5 || i === 6) return [...route([x, 0, x, 240], { name }), ...route([x, 480, x, 560], { name })];
    return route([x, i > 6 ? 80 : 0, x, i < 2 ? 480 : 560], { name });
  });
  return [
    ...streets,
    ...avenues,
    ...route([0, 480, 600, 0], { name: "Broad Way" }),
    ...route([600, 0, 900, 240], { name: "Harbour Road" }),
    ...route([400, 240, 700, 480], { name: "Park Walk" }),
  ];
}

/** Rings round a market, and crooked lanes out to the gates. */
export function oldTown(): Street[] {
  const random = seeded(5);
  const spokes = 28;
  const rings = ["Market Ring", "Inner Ring", "Middle Ring", "Outer Ring", "Town Wall"];
  const corners = rings.map((_, ring) =>
    Array.from({ length: spokes }, (_, i) => {
      const swell = 1 + 0.1 * Math.sin((4 * Math.PI * i) / spokes + 1) + 0.05 * Math.sin((6 * Math.PI * i) / spokes);
      const wobble = ring === 0 ? 0 : random() - 0.5;
      return polar((45 + 55 * ring) * swell + 12 * wobble, (i + 0.3 * Math.sin(ring + i) + 0.15 * ring) / spokes);
    }),
  );
  const circuits = rings.flatMap((name, ring) => {
    const kept = corners[ring].filter((_, i) => i % (ring === 0 ? 4 : ring === 1 ? 2 : 1) === 0);
    return route([...kept, kept[0]].flat(), { name }).filter(() => ring === 0 || ring === 4 || random() < 0.8);
  });
  const lanes = repeat(spokes, (i) => {
    const outward = corners.map((ring) => ring[i]);
    const gate = outward[4].map((coordinate) => Math.round(1.2 * coordinate));
    if (i % 4 === 0) return route([...outward, gate].flat(), { name: `${ORDINALS[i / 4]} Gate Street` });
    return route(outward.slice(i % 2 === 0 ? 1 : 2).flat()).filter(() => random() < 0.65);
  });
  return [...circuits, ...lanes].flatMap((street) => bowed(street, random() < 0.5 ? 0.04 : -0.04));
}

/** Each line has a level of its own, so tunnels meet at stations and nowhere else. */
export function metro(): Street[] {
  const lines = {
    "Central line": [0, 7, 3, 7, 5, 5, 8, 5, 11, 5, 13, 5, 15, 3, 17, 3],
    "University line": [2, 0, 5, 3, 5, 5, 5, 8, 8, 11, 11, 11],
    "Harbour line": [8, -1, 8, 2, 8, 5, 8, 8, 10, 10, 14, 10, 16, 12],
    "Stadium line": [0, 3, 5, 3, 10, 3, 11, 4, 11, 5, 11, 8, 14, 8, 17, 8],
    "Circle line": [3, 7, 3, 4, 5, 2, 8, 2, 11, 2, 13, 4, 13, 5, 13, 7, 11, 9, 5, 9, 3, 7],
    "Airport line": [5, 8, 8, 8, 11, 5, 16, 0],
  };
  return Object.entries(lines).flatMap(([name, stops], i) =>
    route(
      stops.map((coordinate) => 400 * coordinate),
      { name, level: -1 - i },
    ),
  );
}

/** Corridors, and the way from each into the middle of a room. */
export function office(): Street[] {
  const door = (x: number, y: number, dx: number, dy: number, name: string): Street[] =>
    route([x, y, x + dx, y + dy], { name });
  return [
    ...route([0, 0, 48, 0], { name: "South corridor" }),
    ...route([0, 20, 36, 20], { name: "North corridor" }),
    ...route([0, 0, 0, 20], { name: "West corridor" }),
    ...route([18, -8, 18, 20], { name: "Entrance hall" }),
    ...route([36, 0, 36, 20], { name: "East corridor" }),
    ...route([36, 20, 50, 34], { name: "Annex" }),
    ...route([18, 10, 36, 10], { name: "Kitchen passage" }),
    ...[6, 12, 24, 30, 42, 48].flatMap((x, i) => door(x, 0, 0, -5, `Room ${101 + i}`)),
    ...[0, 6, 12, 18, 24, 30].flatMap((x, i) => door(x, 20, 0, 5, `Room ${111 + i}`)),
    ...[5, 10, 15].flatMap((y, i) => door(0, y, -5, 0, `Room ${121 + i}`)),
    ...[5, 10, 15].flatMap((y, i) => door(36, y, 5, 0, `Room ${131 + i}`)),
    ...[4, 9, 14].flatMap((along, i) => door(33 + along, 23 + along, 6, -6, `Studio ${i + 1}`)),
    ...door(6, 0, 0, 7, "Archive"),
    ...door(12, 20, 0, -7, "Meeting room"),
    ...door(27, 10, 0, 5, "Kitchen"),
  ];
}
