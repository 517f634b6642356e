import type { ReactNode } from "react";
import { useEditorState } from "../context";

/** What a key did on the canvas, for screen readers. */
export function Announcer(): ReactNode {
  const announcement = useEditorState((state) => state.announcement);
  return (
    <p className="visually-hidden" aria-live="polite" aria-atomic>
      {announcement}
    </p>
  );
}
