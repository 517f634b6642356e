import type { ReactNode } from "react";
import { grouped } from "../../common/words";
import type { Watch } from "../../guarding/plan";
import { Swatch } from "./Swatch";

const MOST_NAMED = 5;

interface SeenByProps {
  readonly guards: readonly number[];
  readonly watch: Watch;
  readonly colours: Uint8Array;
}

export function SeenBy({ guards, watch, colours }: SeenByProps): ReactNode {
  if (guards.length === 0) return <span className="bad">Not watched</span>;
  return (
    <span className="seen-by">
      <span className="muted">Seen by {guards.length === 1 ? "guard" : "guards"}</span>
      {guards.slice(0, MOST_NAMED).map((guard) => (
        <span key={guard} className="row">
          {" "}
          <Swatch colour={colours[guard]} placed={watch.guards[guard].placed >= 0} />
          {grouped(guard + 1)}
        </span>
      ))}
      {guards.length > MOST_NAMED && <span className="muted"> and {grouped(guards.length - MOST_NAMED)} more</span>}
    </span>
  );
}
