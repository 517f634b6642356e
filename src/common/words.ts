const GROUPED = new Intl.NumberFormat("en-US");

/** `5178` as "5,178". */
export function grouped(value: number): string {
  return GROUPED.format(value);
}

/** "1 guard", "5,178 streets". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}
