import type { ReactNode } from "react";

/** A guard as the canvas marks it. */
export function Swatch({ colour, placed }: { readonly colour: number; readonly placed: boolean }): ReactNode {
  return <span className="swatch" data-placed={placed} style={{ color: `var(--star-${colour})` }} />;
}
