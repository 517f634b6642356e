import { ChevronDown, ChevronUp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { usePhone } from "../context";
import { IconButton } from "../kit/Button";

interface InspectorFrameProps {
  readonly title: string;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** On a phone it starts folded, so that it does not cover what was just tapped. */
export function InspectorFrame({ title, actions, children }: InspectorFrameProps): ReactNode {
  const phone = usePhone();
  const [unfolded, setUnfolded] = useState(false);
  return (
    <section className="inspector island stack" aria-label="Selection">
      <div className="inspector-heading row">
        <h2 className="grow truncated">{title}</h2>
        {actions}
        {phone && (
          <IconButton
            icon={unfolded ? ChevronUp : ChevronDown}
            label="Details"
            tipSide="left"
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          />
        )}
      </div>
      {(unfolded || !phone) && children}
    </section>
  );
}
