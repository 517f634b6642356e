import { redo, undo } from "../history";
import type { Command } from "./command";

export const EDIT_COMMANDS: readonly Command[] = [
  {
    id: "undo",
    label: "Undo",
    group: "Edit",
    keys: ["Mod+Z"],
    disabled: ({ history, beforeGesture }) => (history.past.length > 0 || beforeGesture ? null : "Nothing to undo."),
    run: undo,
  },
  {
    id: "redo",
    label: "Redo",
    group: "Edit",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    disabled: ({ history }) => (history.future.length > 0 ? null : "Nothing to redo."),
    run: redo,
  },
];
