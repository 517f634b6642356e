const GROUPED = new Intl.NumberFormat("en-US");

/** `5178` as "5,178". */
export function grouped(value: number): string {
  return GROUPED.format(value);
}

/** "1 guard", "5,178 streets". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

const LONGEST_QUOTE = 40;

/** Users' text within a message: short, and with nothing that a terminal would obey. */
export function quoted(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, " ")}"`;
}
