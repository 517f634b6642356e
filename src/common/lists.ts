/** Many lists of integers in two flat arrays: list `i` is `items[offsets[i]]` up to `items[offsets[i + 1]]`. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

export function listCount(lists: Lists): number {
  return lists.offsets.length - 1;
}

/** A view, not a copy. It allocates, so hot loops walk the offsets themselves. */
export function listAt(lists: Lists, index: number): Int32Array {
  return lists.items.subarray(lists.offsets[index], lists.offsets[index + 1]);
}

export function listsFrom(lists: readonly ArrayLike<number>[]): Lists {
  const offsets = new Int32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) offsets[i + 1] = offsets[i] + lists[i].length;
  const items = new Int32Array(offsets[lists.length]);
  for (let i = 0; i < lists.length; i++) items.set(lists[i], offsets[i]);
  return { offsets, items };
}

/** For each item below `itemCount`, the lists that hold it, in rising order. */
export function transpose(lists: Lists, itemCount: number): Lists {
  const { offsets: from, items: source } = lists;
  const total = from[from.length - 1];
  const offsets = new Int32Array(itemCount + 1);
  for (let k = 0; k < total; k++) offsets[source[k] + 1]++;
  for (let i = 0; i < itemCount; i++) offsets[i + 1] += offsets[i];
  const next = offsets.slice(0, itemCount);
  const items = new Int32Array(total);
  for (let list = 0; list + 1 < from.length; list++) {
    for (let k = from[list]; k < from[list + 1]; k++) items[next[source[k]]++] = list;
  }
  return { offsets, items };
}
