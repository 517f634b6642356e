import type { Editor, Notice } from "./state";
import { TUNING } from "./tuning";

let lastId = 0;

/** Shows a message, in place of any that says the same, and returns its id. */
export function notify({ store }: Editor, notice: Omit<Notice, "id">): number {
  const others = store.getState().notices.filter(({ text }) => text !== notice.text);
  const id = ++lastId;
  store.setState({ notices: [...others, { ...notice, id }].slice(-TUNING.notices) });
  return id;
}

export function dismiss({ store }: Editor, id: number): void {
  store.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

export function announce({ store }: Editor, announcement: string): void {
  store.setState({ announcement });
}
