import type { ReactNode } from "react";
import { useEditorState } from "../context";
import { useSaving } from "./hooks";

export function SaveState(): ReactNode {
  const scratch = useEditorState((state) => state.scratch);
  const text = useSaving(({ trouble, unsaved, stored }) => {
    if (unsaved.length > 0) return trouble ? "Not saved" : "Saving…";
    return stored && "Saved";
  });
  if (scratch || !text) return null;
  return (
    <span className="save-state small" data-failed={text === "Not saved"} title="In this browser">
      {text}
    </span>
  );
}
