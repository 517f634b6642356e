// The two costly stages of a survey, redone only where an edit can have changed them.
import { listCount, type Lists } from "../common/lists";
import { changesBetween } from "../drawing/changes";
import type { Street } from "../drawing/drawing";
import { grown } from "../geometry/buffer";
import type { Counterparts } from "./counterparts";
import type { Layout } from "./layout";
import { Lookout, tieOf } from "./lookout";
import { findMeetings, isPoint, MeetingRecord, type Meetings } from "./meetings";
import type { Network } from "./network";
import { buildStars, gatherStars } from "./stars";

/** Each added street is held against all the others, so for more than this a whole search is quicker. */
const FEW_ADDED = 24;

export function updateMeetings(
  previous: { readonly streets: readonly Street[]; readonly layout: Layout; readonly meetings: Meetings },
  streets: readonly Street[],
  layout: Layout,
): Meetings {
  // The default join moves with the largest coordinate, and then any pair may be judged otherwise.
  if (layout.join !== previous.layout.join) return findMeetings(layout);
  const changes = changesBetween(previous.streets, streets);
  if (changes.added.positions.length > FEW_ADDED) return findMeetings(layout);
  const { renumbered, added } = renumber(previous.layout, layout, changes.removed.positions, changes.added.positions);
  const { touches, crossings, standIns } = previous.meetings;
  if (standIns.some((s) => renumbered[s] < 0)) return findMeetings(layout);

  const record = new MeetingRecord(layout);
  for (const s of standIns) record.standIn(renumbered[s]);
  for (let k = 0; k < touches.length; k += 2) {
    const s = renumbered[touches[k] >> 1];
    const t = renumbered[touches[k + 1]];
    if (s >= 0 && t >= 0) record.touches.pushPair(2 * s + (touches[k] & 1), t);
  }
  for (let k = 0; k < crossings.length; k += 2) {
    const s = renumbered[crossings[k]];
    const t = renumbered[crossings[k + 1]];
    if (s >= 0 && t >= 0) record.crossings.pushPair(s, t);
  }
  for (const s of added) visitAll(layout, record, s, added);
  return record.finish();
}

/** For each street of the earlier layout its number now, or -1; and the numbers of the added streets. */
function renumber(
  before: Layout,
  after: Layout,
  removedAt: readonly number[],
  addedAt: readonly number[],
): { renumbered: Int32Array; added: number[] } {
  const isRemoved = marked(removedAt, before);
  const isAdded = marked(addedAt, after);
  const renumbered = new Int32Array(before.positions.length).fill(-1);
  const added: number[] = [];
  for (let s = 0, old = 0; s < after.positions.length; s++) {
    if (isAdded[after.positions[s]]) added.push(s);
    else {
      while (isRemoved[before.positions[old]]) old++;
      renumbered[old++] = s;
    }
  }
  return { renumbered, added };
}

function marked(positions: readonly number[], layout: Layout): Uint8Array {
  const marks = new Uint8Array(Math.max(layout.positions.at(-1) ?? 0, positions.at(-1) ?? 0) + 1);
  for (const position of positions) marks[position] = 1;
  return marks;
}

/** Pairs an added street with each on its level whose box it comes near, and with another added one only once. */
function visitAll(layout: Layout, record: MeetingRecord, s: number, added: readonly number[]): void {
  const { coordinates, levels, join } = layout;
  if (isPoint(coordinates, s, join)) return;
  const margin = join + layout.rounding;
  const left = coordinates[4 * s] - margin;
  const right = coordinates[4 * s + 2] + margin;
  const bottom = Math.min(coordinates[4 * s + 1], coordinates[4 * s + 3]) - margin;
  const top = Math.max(coordinates[4 * s + 1], coordinates[4 * s + 3]) + margin;
  for (let t = 0; t < levels.length; t++) {
    if (coordinates[4 * t] > right || coordinates[4 * t + 2] < left || levels[t] !== levels[s]) continue;
    const first = coordinates[4 * t + 1];
    const second = coordinates[4 * t + 3];
    if (Math.min(first, second) > top || Math.max(first, second) < bottom) continue;
    if (!isPoint(coordinates, t, join) && !(t <= s && added.includes(t))) record.visit(s, t, true);
  }
}

/** A star stands if its guard's sightlines are as they were, and so is every vertex that it reaches. */
export function updateStars(stars: Lists, counterparts: Counterparts, network: Network, width: number): Lists {
  if (tieOf(counterparts.before) !== tieOf(network)) return buildStars(network, width);
  const isChanged = changedVertices(counterparts, network);
  const renumbered = new Int32Array(counterparts.before.edgeSightline.length).fill(-1);
  for (let edge = 0; edge < counterparts.edges.length; edge++) {
    if (!isChanged[network.edges[2 * edge]] && !isChanged[network.edges[2 * edge + 1]]) {
      renumbered[counterparts.edges[edge]] = edge;
    }
  }
  markChangedSightlines(counterparts, network, isChanged);

  const lookout = new Lookout(network, width);
  const { seen } = lookout;
  const { offsets, items } = stars;
  seen.items = grown(seen.items, Math.ceil(1.05 * items.length));
  return gatherStars(network, lookout, (vertex) => {
    if (isChanged[vertex]) return lookout.fromVertex(vertex);
    const from = offsets[counterparts.vertices[vertex]];
    const to = offsets[counterparts.vertices[vertex] + 1];
    if (seen.length + to - from > seen.items.length) seen.items = grown(seen.items, seen.length + to - from);
    const target = seen.items;
    let length = seen.length;
    for (let k = from; k < to; k++) {
      if ((target[length++] = renumbered[items[k]]) < 0) return lookout.fromVertex(vertex);
    }
    seen.length = length;
  });
}

/** Marks the vertices that are new, or have gained or lost an edge. */
function changedVertices({ before, vertices, edges }: Counterparts, network: Network): Uint8Array {
  const now = network.vertexEdges.offsets;
  const then = before.vertexEdges.offsets;
  const isChanged = new Uint8Array(vertices.length);
  for (let v = 0; v < vertices.length; v++) {
    const old = vertices[v];
    if (old < 0 || now[v + 1] - now[v] !== then[old + 1] - then[old]) isChanged[v] = 1;
  }
  for (let k = 0; k < network.edges.length; k++) if (edges[k >> 1] < 0) isChanged[network.edges[k]] = 1;
  return isChanged;
}

/** Marks the vertices of each sightline that is not, edge for edge, an earlier one. */
function markChangedSightlines({ before, edges }: Counterparts, network: Network, isChanged: Uint8Array): void {
  const now = network.sightlineEdges.offsets;
  const then = before.sightlineEdges.offsets;
  for (let sightline = 0; sightline < listCount(network.sightlineEdges); sightline++) {
    const from = now[sightline];
    const to = now[sightline + 1];
    const old = edges[from] < 0 ? -1 : before.edgeSightline[edges[from]];
    let isSame = old >= 0 && then[old + 1] - then[old] === to - from;
    for (let edge = from; isSame && edge < to; edge++) isSame = edges[edge] === then[old] + edge - from;
    if (!isSame) for (let k = 2 * from; k < 2 * to; k++) isChanged[network.edges[k]] = 1;
  }
}
