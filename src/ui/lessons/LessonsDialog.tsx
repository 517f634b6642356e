import type { ReactNode } from "react";
import { CATALOGUE, PAPER } from "../../lessons/catalogue";
import { useEditor } from "../context";
import { Dialog } from "../kit/Dialog";
import "./lessons-dialog.css";
import { useRoute } from "./route";

export function LessonsDialog(): ReactNode {
  const { store } = useEditor();
  const current = useRoute("lesson");
  const close = (): void => store.setState({ dialog: null });
  return (
    <Dialog
      title="Lessons"
      description="Ten short lessons beside the canvas. Your own drawing waits until you are back."
      size="wide"
      onClose={close}
    >
      <ol className="lesson-list">
        {CATALOGUE.map(({ slug, title, summary }, index) => (
          <li key={slug}>
            <a href={`#lesson=${slug}`} aria-current={slug === current ? "page" : undefined} onClick={close}>
              <span className="lesson-number">{index + 1}</span>
              <strong>{title}</strong>
              <span className="muted">{summary}</span>
            </a>
          </li>
        ))}
      </ol>
      <p className="muted small">The course follows {PAPER}. Its texts and figures are our own.</p>
    </Dialog>
  );
}
