import type { ReactNode } from "react";

export function Fact({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  return (
    <dl className="fact">
      <dt className="muted small">{name}</dt>
      <dd className="figure">{children}</dd>
    </dl>
  );
}
