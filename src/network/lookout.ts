// What one guard sees in streets that have a width. The rays that are still open are carried outward from the guard,
// nearest vertex first, as intervals of bearings; each vertex on the way narrows them. O(k log k) for k edges seen.
import { grown, IntBuffer } from "../geometry/buffer";
import { defaultJoin } from "../geometry/join";
import type { Network } from "./network";

/** Bearings rise with the angle, from 0 to this in a full turn, and cost a division where an angle costs an arctangent. */
const TURN = 4;
/** In place of a list of intervals: a vertex within half the width of the guard stops no ray. */
const EVERY_RAY = -2;
const NO_RAY = -1;

function bearing(x: number, y: number): number {
  const share = y / (Math.abs(x) + Math.abs(y));
  return x >= 0 ? share : 2 - share;
}

/**
 * Distances that differ by less than this are equal, so that a tie is decided alike at every scale. It is the join, but
 * no more than rounding calls for, and a power of two, so that few edits change it.
 */
export function tieOf({ points, join }: Network): number {
  let largest = 0;
  for (let k = 0; k < points.length; k++) largest = Math.max(largest, Math.abs(points[k]));
  return 2 ** Math.floor(Math.log2(Math.min(join, defaultJoin(largest))));
}

export class Lookout {
  /** The edges seen, look after look. Within one look none repeats. */
  readonly seen = new IntBuffer();
  private readonly network: Network;
  private readonly tie: number;
  private readonly half: number;
  private x = 0;
  private y = 0;
  /** Numbers the looks, so that nothing need be cleared between them. */
  private look = 0;
  private readonly edgeLook: Int32Array;
  private readonly vertexLook: Int32Array;
  private readonly distances: Float64Array;
  /** For each vertex reached, the first of its intervals, which are linked by `nextInterval`. */
  private readonly rays: Int32Array;
  private bounds = new Float64Array(128);
  private nextInterval = new Int32Array(64);
  private intervalCount = 0;
  /** A binary heap of the vertices reached and not yet left, by distance. */
  private readonly queue: Int32Array;
  private queued = 0;

  constructor(network: Network, width: number) {
    const vertexCount = network.points.length / 2;
    this.network = network;
    this.tie = tieOf(network);
    this.half = width / 2 + this.tie;
    this.edgeLook = new Int32Array(network.edgeSightline.length);
    this.vertexLook = new Int32Array(vertexCount);
    this.distances = new Float64Array(vertexCount);
    this.rays = new Int32Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
  }

  fromVertex(vertex: number): void {
    const { points, vertexEdges } = this.network;
    this.begin(points[2 * vertex], points[2 * vertex + 1]);
    this.reach(vertex, 0, EVERY_RAY);
    this.spread();
    for (let k = vertexEdges.offsets[vertex]; k < vertexEdges.offsets[vertex + 1]; k++) {
      const edge = vertexEdges.items[k];
      this.follow(edge, this.network.edges[2 * edge] === vertex ? 1 : 0);
    }
  }

  fromInside(edge: number, x: number, y: number): void {
    this.begin(x, y);
    this.step(EVERY_RAY, -Infinity, edge, this.network.edges[2 * edge]);
    this.step(EVERY_RAY, -Infinity, edge, this.network.edges[2 * edge + 1]);
    this.spread();
    this.follow(edge, 0);
    this.follow(edge, 1);
  }

  private begin(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.look++;
    this.intervalCount = 0;
  }

  private see(edge: number): void {
    if (this.edgeLook[edge] === this.look) return;
    this.edgeLook[edge] = this.look;
    this.seen.push(edge);
  }

  /** A guard sees along its own sightlines, even where a large join has left them more crooked than they are wide. */
  private follow(first: number, side: number): void {
    const { edges, edgeSightline } = this.network;
    this.see(first);
    const step = side === 1 ? 1 : -1;
    let at = edges[2 * first + side];
    for (let edge = first + step; edge >= 0 && edge < edgeSightline.length; edge += step) {
      if (edgeSightline[edge] !== edgeSightline[first]) return;
      if (edges[2 * edge + 1 - side] !== at) continue;
      this.see(edge);
      at = edges[2 * edge + side];
    }
  }

  private spread(): void {
    const { edges } = this.network;
    const { offsets, items } = this.network.vertexEdges;
    while (this.queued > 0) {
      const u = this.takeNearest();
      for (let k = offsets[u]; k < offsets[u + 1]; k++) {
        const edge = items[k];
        if (this.edgeLook[edge] === this.look) continue;
        this.step(this.rays[u], this.distances[u], edge, edges[2 * edge] + edges[2 * edge + 1] - u);
      }
    }
  }

  /** Carries `rays` along an edge to `v`, from a vertex at the distance `behind`. */
  private step(rays: number, behind: number, edge: number, v: number): void {
    const { half } = this;
    const x = this.network.points[2 * v] - this.x;
    const y = this.network.points[2 * v + 1] - this.y;
    const distance = Math.sqrt(x * x + y * y);
    if (distance <= behind + this.tie) return;
    if (distance <= half) {
      this.see(edge);
      this.reach(v, distance, EVERY_RAY);
      return;
    }
    // The two tangents from the guard to the disc around the vertex.
    const along = Math.sqrt((distance - half) * (distance + half));
    const low = bearing(x * along + y * half, y * along - x * half);
    let high = bearing(x * along - y * half, y * along + x * half);
    if (high < low - 1) high += TURN;
    const before = this.vertexLook[v] === this.look ? this.rays[v] : NO_RAY;
    let after = rays === EVERY_RAY ? this.widen(before, low, high) : NO_RAY;
    for (let i = rays; i >= 0; i = this.nextInterval[i]) {
      const apart = low - this.bounds[2 * i];
      const shift = apart > TURN / 2 ? TURN : apart < -TURN / 2 ? -TURN : 0;
      const from = Math.max(low, this.bounds[2 * i] + shift);
      const to = Math.min(high, this.bounds[2 * i + 1] + shift);
      if (from <= to) after = this.widen(after === NO_RAY ? before : after, from, to);
    }
    if (after === NO_RAY) return;
    this.see(edge);
    this.reach(v, distance, after);
  }

  /** Adds an interval to a list, and returns the list. */
  private widen(list: number, from: number, to: number): number {
    for (let i = list; i >= 0; i = this.nextInterval[i]) {
      if (from > this.bounds[2 * i + 1] || to < this.bounds[2 * i]) continue;
      this.bounds[2 * i] = Math.min(this.bounds[2 * i], from);
      this.bounds[2 * i + 1] = Math.max(this.bounds[2 * i + 1], to);
      return list;
    }
    const i = this.intervalCount++;
    if (i === this.nextInterval.length) {
      this.nextInterval = grown(this.nextInterval, i + 1);
      this.bounds = grown(this.bounds, 2 * this.nextInterval.length);
    }
    this.bounds[2 * i] = from;
    this.bounds[2 * i + 1] = to;
    this.nextInterval[i] = list;
    return i;
  }

  private reach(v: number, distance: number, rays: number): void {
    const { queue, distances } = this;
    this.rays[v] = rays;
    if (this.vertexLook[v] === this.look) return;
    this.vertexLook[v] = this.look;
    distances[v] = distance;
    let at = this.queued++;
    for (; at > 0 && distances[queue[(at - 1) >> 1]] > distance; at = (at - 1) >> 1) queue[at] = queue[(at - 1) >> 1];
    queue[at] = v;
  }

  private takeNearest(): number {
    const { queue, distances } = this;
    const nearest = queue[0];
    const size = --this.queued;
    const moved = queue[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && distances[queue[child + 1]] < distances[queue[child]]) child++;
      if (distances[queue[child]] >= distances[moved]) break;
      queue[at] = queue[child];
      at = child;
    }
    queue[at] = moved;
    return nearest;
  }
}
