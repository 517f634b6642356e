import { ChevronDown, ChevronUp, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "./Button";
import "./side-panel.css";

interface SidePanelProps {
  readonly title: string;
  /** A small line above the title, such as "Lesson 3 of 10". */
  readonly eyebrow?: string;
  /** Buttons beside the title. */
  readonly actions?: ReactNode;
  /** Stays in view below the scrolling body. */
  readonly footer?: ReactNode;
  readonly closeLabel?: string;
  readonly children: ReactNode;
  onClose(): void;
}

/** A page to read beside the canvas, in the place of the editor's own panel. On a phone it is a sheet that folds. */
export function SidePanel({
  title,
  eyebrow,
  actions,
  footer,
  closeLabel = "Close",
  children,
  onClose,
}: SidePanelProps): ReactNode {
  const [folded, setFolded] = useState(false);
  return (
    <aside className="side-panel island" aria-label={title} data-folded={folded}>
      <div className="side-panel-heading row">
        <div className="grow">
          {eyebrow && <p className="muted small truncated">{eyebrow}</p>}
          <h2>{title}</h2>
        </div>
        {actions}
        <IconButton
          className="side-panel-fold"
          icon={folded ? ChevronUp : ChevronDown}
          label={folded ? "Show the text" : "Hide the text"}
          tipSide="left"
          onClick={() => setFolded(!folded)}
        />
        <IconButton icon={X} label={closeLabel} tipSide="left" onClick={onClose} />
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it */}
      <div key={title} className="side-panel-body stack" tabIndex={0}>
        {children}
      </div>
      {footer && <div className="side-panel-footer stack">{footer}</div>}
    </aside>
  );
}
