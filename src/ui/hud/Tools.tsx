import { Toolbar } from "radix-ui";
import type { ReactNode } from "react";
import { commandById } from "../../editor/commands/table";
import { CommandIcon } from "../commands/CommandButton";

const TOOLS = ["tool-select", "tool-street", "tool-guard", "tool-forbid", "tool-erase", "tool-hand"];

export function Tools(): ReactNode {
  return (
    <Toolbar.Root className="tools bar island" aria-label="Tools">
      {TOOLS.map((id) => (
        <Toolbar.Button key={id} asChild>
          <CommandIcon command={id}>
            <span className="tool-key" aria-hidden data-key={commandById(id).keys?.[0]} />
          </CommandIcon>
        </Toolbar.Button>
      ))}
    </Toolbar.Root>
  );
}
