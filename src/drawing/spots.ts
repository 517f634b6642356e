// Placed guards and forbidden spots are plain points. When the streets under them change, they go along.
import { carriedAlong, segmentCrossing } from "../geometry/along";
import { distanceTo } from "../geometry/point";
import { joinOf } from "../geometry/join";
import { pointTree, visitNear } from "../geometry/point-tree";
import type { Drawing, Spot, Street } from "./drawing";

const tolerances = new WeakMap<Drawing, number>();

/** The drawing's one tolerance, remembered because a gesture asks for it on every move. */
export function toleranceOf(drawing: Drawing): number {
  const tolerance = tolerances.get(drawing) ?? joinOf(drawing.streets, drawing.join);
  tolerances.set(drawing, tolerance);
  return tolerance;
}

export function levelOf({ level }: Street): number {
  return level ?? 0;
}

/** For each spot, the positions of the streets that it lies on. */
function hostsOf(drawing: Drawing, spots: readonly Spot[]): number[][] {
  const slack = toleranceOf(drawing);
  const tree = pointTree(spots);
  const hosts = spots.map((): number[] => []);
  drawing.streets.forEach((street, position) => {
    visitNear(tree, street, slack, (found) => {
      const spot = spots[found];
      const level = levelOf(street);
      if ((spot.level ?? level) === level && distanceTo(street, spot) <= slack) hosts[found].push(position);
    });
  });
  return hosts;
}

/** What became of the street at a position: itself, another street, or nothing. */
export type Fate = (position: number) => Street | null;

function carry(spot: Spot, hosts: number[], drawing: Drawing, fate: Fate): Spot | null {
  if (hosts.every((position) => fate(position) === drawing.streets[position])) return spot;
  const survivors = hosts.flatMap((position) => {
    const [before, after] = [drawing.streets[position], fate(position)];
    return after ? [{ before, after, place: carriedAlong(spot, before, after) }] : [];
  });
  if (survivors.length === 0) return null;
  const stayer = survivors.find(({ before, after }) => before === after);
  const mover = survivors.find(({ before, after }) => before !== after);
  if (!mover) return spot;
  // A spot on a crossing stays on it while the two streets cross, and else with the street that did not move.
  const crossing = survivors
    .map(({ after }) => after !== mover.after && segmentCrossing(mover.after, after))
    .find(Boolean);
  const together = survivors.every(({ place }) => distanceTo(mover.after, place) <= toleranceOf(drawing));
  const place = together ? (stayer ? spot : mover.place) : crossing || (stayer ? spot : mover.place);
  return { ...spot, ...place, ...(spot.level === undefined ? {} : { level: levelOf((stayer ?? mover).after) }) };
}

const knownHosts = new WeakMap<Drawing, { placed?: number[][]; forbidden?: number[][] }>();

/** The drawing's spots once its streets have met their fate. A spot whose streets are all gone goes too. */
export function carrySpots(drawing: Drawing, fate: Fate): Pick<Drawing, "placed" | "forbidden"> {
  const known = knownHosts.get(drawing) ?? {};
  knownHosts.set(drawing, known);
  function carried(kind: "placed" | "forbidden"): readonly Spot[] {
    const spots = drawing[kind];
    if (spots.length === 0) return spots;
    const hosts = (known[kind] ??= hostsOf(drawing, spots));
    const next = spots.map((spot, position) => carry(spot, hosts[position], drawing, fate));
    return next.every((spot, position) => spot === spots[position]) ? spots : next.filter((spot) => spot !== null);
  }
  return { placed: carried("placed"), forbidden: carried("forbidden") };
}
