/** The first position below `count` that passes a test which all later ones pass too, or else `count`. */
export function firstWhere(count: number, passes: (position: number) => boolean): number {
  let first = 0;
  for (let last = count; first < last;) {
    const middle = (first + last) >> 1;
    if (passes(middle)) last = middle;
    else first = middle + 1;
  }
  return first;
}
