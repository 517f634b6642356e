import type { ReactElement } from "react";

export function Canvas(): ReactElement {
  return <div role="application" aria-label="Drawing" style={{ position: "absolute", inset: 0 }} />;
}
