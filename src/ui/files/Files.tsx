import { lazy, type ReactNode, Suspense } from "react";
import { useEditor, useEditorState } from "../context";
import { Button } from "../kit/Button";
import { Progress } from "../kit/Progress";
import { DropZone } from "./DropZone";
import "./files.css";
import { useDesk } from "./hooks";
import { StorageWarning } from "./StorageWarning";

const DrawingsDialog = lazy(() => import("./DrawingsDialog"));
const ExportDialog = lazy(() => import("./ExportDialog"));
const ReadingDialog = lazy(() => import("./ReadingDialog"));
const ShareDialog = lazy(() => import("./ShareDialog"));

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
      <Suspense>
        {dialog === "drawings" && <DrawingsDialog onClose={close} />}
        {dialog === "export" && <ExportDialog onClose={close} />}
        {dialog === "reading" && <ReadingDialog onClose={close} />}
        {dialog === "share" && <ShareDialog onClose={close} />}
      </Suspense>
    </>
  );
}
