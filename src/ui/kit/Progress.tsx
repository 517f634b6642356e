import type { ReactNode } from "react";
import "./progress.css";

interface ProgressProps {
  readonly label: string;
  /** From 0 to 1; absent while the end is not known. */
  readonly value?: number;
}

export function Progress({ label, value }: ProgressProps): ReactNode {
  return <progress className="progress" aria-label={label} value={value} />;
}
