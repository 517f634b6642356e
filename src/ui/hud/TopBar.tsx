import { FolderOpen, GraduationCap, Menu } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "../commands/CommandButton";
import { MenuButton } from "../commands/MenuButton";
import { useEditorState } from "../context";
import { SaveState } from "../files/SaveState";

export function TopBar(): ReactNode {
  const name = useEditorState((state) => (state.scratch ? null : state.drawing.name || "Untitled"));
  return (
    <div className="top-bar row">
      <div className="bar island">
        <MenuButton menu="main" className="icon-button" icon={Menu} aria-label="Menu" />
        <CommandButton command="open" variant="quiet" icon={FolderOpen}>
          <span className="wide-only">Open</span>
        </CommandButton>
        <MenuButton menu="learn" icon={GraduationCap}>
          <span className="wide-only">Learn</span>
        </MenuButton>
      </div>
      {name !== null && (
        <div className="title map-note">
          <p className="truncated">{name}</p>
          <SaveState />
        </div>
      )}
    </div>
  );
}
