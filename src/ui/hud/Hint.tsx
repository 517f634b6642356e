import type { ReactNode } from "react";
import { hintFor } from "../../editor/panels/hints";
import { FIRST_VISIT } from "../../lessons/examples/first";
import { useEditorState, useTouch } from "../context";

const WELCOME = "These are the fewest guards that see every street. Drag a street, or draw your own.";

export function Hint(): ReactNode {
  const hint = useEditorState((state) => {
    const untouched = state.drawing.streets === FIRST_VISIT.streets && !state.checking;
    return hintFor(state) ?? (untouched && state.drawing.placed.length === 0 ? WELCOME : null);
  });
  const touch = useTouch();
  const worded = touch ? hint?.replaceAll("Click", "Tap").replace(/click\b/g, "tap") : hint;
  return <p className="hint">{worded && <span>{worded}</span>}</p>;
}
