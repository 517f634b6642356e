import type { Street } from "./drawing";

/** Streets, and their rising positions in one list. */
interface Entries {
  readonly positions: readonly number[];
  readonly streets: readonly Street[];
}

/** What turns one list of streets into another. Plain data, as small as the edit. */
export interface StreetChanges {
  /** With their positions in the earlier list. */
  readonly removed: Entries;
  /** With their positions in the later list. */
  readonly added: Entries;
}

/** Streets are compared by identity. One that changed its place in the order counts as removed and added. */
export function changesBetween(before: readonly Street[], after: readonly Street[]): StreetChanges {
  const removed: number[] = [];
  const added: number[] = [];
  let [i, j] = [0, 0];
  while (i < before.length || j < after.length) {
    if (before[i] === after[j]) {
      i++;
      j++;
      continue;
    }
    const [nextI, nextJ] = nextShared(before, i, after, j);
    while (i < nextI) removed.push(i++);
    while (j < nextJ) added.push(j++);
  }
  return {
    removed: { positions: removed, streets: removed.map((position) => before[position]) },
    added: { positions: added, streets: added.map((position) => after[position]) },
  };
}

/** Reads on in both lists at once until one shows a street that the other has shown, so a small edit reads little. */
function nextShared(before: readonly Street[], i: number, after: readonly Street[], j: number): [number, number] {
  const inBefore = new Map<Street, number>();
  const inAfter = new Map<Street, number>();
  for (let step = 0; i < before.length && j < after.length; step++) {
    const earlier: Street | undefined = before[i + step];
    const later: Street | undefined = after[j + step];
    if (!earlier && !later) break;
    if (earlier) {
      const match = inAfter.get(earlier);
      if (match !== undefined) return [i + step, match];
      inBefore.set(earlier, i + step);
    }
    if (later) {
      const match = inBefore.get(later);
      if (match !== undefined) return [match, j + step];
      inAfter.set(later, j + step);
    }
  }
  return [before.length, after.length];
}

/** The streets that stay keep their identity, and so does the list if nothing changes. */
export function applyChanges(streets: readonly Street[], { removed, added }: StreetChanges): readonly Street[] {
  if (removed.positions.length === 0 && added.positions.length === 0) return streets;
  const result: Street[] = [];
  const length = streets.length - removed.positions.length + added.positions.length;
  for (let from = 0, nextRemoved = 0, nextAdded = 0; result.length < length;) {
    if (added.positions[nextAdded] === result.length) result.push(added.streets[nextAdded++]);
    else if (removed.positions[nextRemoved] === from++) nextRemoved++;
    else result.push(streets[from - 1]);
  }
  return result;
}
