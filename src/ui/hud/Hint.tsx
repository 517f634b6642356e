import type { ReactNode } from "react";
import { hintFor } from "../../editor/panels/hints";
import { FIRST_VISIT } from "../../lessons/examples/first";
import { useEditorState } from "../context";

const WELCOME = "These are the fewest guards that see every street. Drag a street, or draw your own.";

export function Hint(): ReactNode {
  const hint = useEditorState((state) => {
    const untouched = state.drawing.streets === FIRST_VISIT.streets && !state.scratch && !state.checking;
    return hintFor(state) ?? (untouched && state.drawing.placed.length === 0 ? WELCOME : null);
  });
  return <p className="hint">{hint && <span>{hint}</span>}</p>;
}
