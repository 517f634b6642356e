import type { Lists } from "../common/lists";

/** For each key below `keyCount`, the positions in `keys` that hold it, in rising order. Negative keys are left out. */
export function groupByKey(keys: Int32Array, keyCount: number): Lists {
  const offsets = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) if (keys[k] >= 0) offsets[keys[k]]++;
  for (let key = 0; key < keyCount; key++) offsets[key + 1] += offsets[key];
  const items = new Int32Array(offsets[keyCount]);
  for (let k = keys.length - 1; k >= 0; k--) if (keys[k] >= 0) items[--offsets[keys[k]]] = k;
  return { offsets, items };
}

/** Sorts part of an array in place. Most lists here hold two or three items, which the built-in sort is slow on. */
export function sortRange(
  items: Int32Array,
  from: number,
  to: number,
  compare: (a: number, b: number) => number,
): void {
  if (to - from > 16) {
    items.subarray(from, to).sort(compare);
    return;
  }
  for (let k = from + 1; k < to; k++) {
    const item = items[k];
    let at = k;
    for (; at > from && compare(items[at - 1], item) > 0; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}
