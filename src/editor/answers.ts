import { colourStars } from "../guarding/colours";
import type { Guard, Watch } from "../guarding/plan";
import { shownWatch } from "./selectors";
import type { EditorState } from "./state";

/** Where the same guard is among `after`: on the same spot, or the same placed guard after it was moved. */
function follow(guard: Guard | undefined, after: Watch, placedKept: boolean): number | null {
  if (!guard) return null;
  let position = after.guards.findIndex(({ x, y }) => x === guard.x && y === guard.y);
  if (placedKept && guard.placed >= 0) position = after.guards.findIndex(({ placed }) => placed === guard.placed);
  return position < 0 ? null : position;
}

/** What must change with the answer, the mode or `planHidden`: all that refers to guards, edges or vertices by position. */
export function followAnswer(before: EditorState, after: EditorState): Partial<EditorState> {
  const [old, watch] = [shownWatch(before), shownWatch(after)];
  const hover = before.answer?.network === after.answer?.network ? {} : { hoveredEdge: null, hoveredVertex: null };
  if (old === watch) return hover;
  if (!watch || !after.answer) return { ...hover, colours: new Uint8Array(), selectedGuard: null, hoveredGuard: null };
  const placedKept = before.answer?.drawing.placed.length === after.answer.drawing.placed.length;
  return {
    ...hover,
    colours: colourStars(after.answer.network, watch, old && { guards: old.guards, colours: before.colours }),
    selectedGuard: follow(old?.guards[before.selectedGuard ?? -1], watch, placedKept),
    hoveredGuard: follow(old?.guards[before.hoveredGuard ?? -1], watch, placedKept),
  };
}
