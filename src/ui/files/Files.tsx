import type { ReactNode } from "react";
import { useEditor, useEditorState } from "../context";
import { Button } from "../kit/Button";
import { onDemand } from "../kit/onDemand";
import { Progress } from "../kit/Progress";
import { DropZone } from "./DropZone";
import "./files.css";
import { useDesk } from "./hooks";
import { StorageWarning } from "./StorageWarning";

const DrawingsDialog = onDemand(async () => (await import("./DrawingsDialog")).DrawingsDialog);
const ExportDialog = onDemand(async () => (await import("./ExportDialog")).ExportDialog);
const ReadingDialog = onDemand(async () => (await import("./ReadingDialog")).ReadingDialog);
const ShareDialog = onDemand(async () => (await import("./ShareDialog")).ShareDialog);

function TaskCard(): ReactNode {
  const task = useDesk(({ tasks }) => tasks.at(-1));
  if (!task) return null;
  return (
    <section className="task island row" aria-label="Work under way">
      <div className="stack tight grow">
        <p className="truncated">{task.label}…</p>
        <Progress label={task.label} value={task.share} />
      </div>
      <Button onClick={task.cancel}>Cancel</Button>
    </section>
  );
}

export function Files(): ReactNode {
  const { store } = useEditor();
  const dialog = useEditorState((state) => state.dialog);
  const close = (): void => store.setState({ dialog: null });
  return (
    <>
      <div className="file-cards stack">
        <StorageWarning />
        <TaskCard />
      </div>
      <DropZone />
      {dialog === "drawings" && <DrawingsDialog onClose={close} />}
      {dialog === "export" && <ExportDialog onClose={close} />}
      {dialog === "reading" && <ReadingDialog onClose={close} />}
      {dialog === "share" && <ShareDialog onClose={close} />}
    </>
  );
}
