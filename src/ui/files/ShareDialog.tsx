import type { ReactNode } from "react";
import { exportAs } from "../../editor/files/export";
import { useEditor, useEditorState } from "../context";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { LinkField } from "./LinkField";

export function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const editor = useEditor();
  const drawing = useEditorState((state) => state.drawing);

  function saveFile(): void {
    onClose();
    void exportAs(editor, "streetguard");
  }

  return (
    <Dialog
      title="Share a link"
      description="The whole drawing is in the link itself. Nothing is uploaded."
      footer={<Button onClick={saveFile}>Save to a file</Button>}
      onClose={onClose}
    >
      <LinkField drawing={drawing} prefix="#drawing=" hint="Whoever opens it gets a copy of their own." />
    </Dialog>
  );
}
