import { ChevronDown, ChevronUp } from "lucide-react";
import { type ReactNode, useState } from "react";
import { counted } from "../../common/words";
import type { Street } from "../../drawing/drawing";
import { labelStreets } from "../../drawing/edits";
import { edit } from "../../editor/history";
import { describeGuard, guardsSeeing } from "../../editor/panels/guards";
import { describeStreets, setEnds, setLength } from "../../editor/panels/inspector";
import { formatLength } from "../../editor/panels/lengths";
import { CommandIcon } from "../commands/CommandButton";
import { useChrome, useEditor, useEditorState, usePanelState, usePhone } from "../context";
import { IconButton } from "../kit/Button";
import { NumberField, TextField } from "../kit/Field";
import { SeenBy } from "./SeenBy";

const MOST_LEVEL = 1000;
const COORDINATES = { x1: "From x", y1: "From y", x2: "To x", y2: "To y" } as const;

export function Inspector(): ReactNode {
  const streets = useEditorState((state) => (state.beforeGesture ?? state).selectedStreets.size > 0);
  return streets ? <StreetInspector /> : <GuardInspector />;
}

interface FrameProps {
  readonly title: string;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** On a phone it starts folded, so that it does not cover what was just tapped. */
function Frame({ title, actions, children }: FrameProps): ReactNode {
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
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          />
        )}
      </div>
      {(unfolded || !phone) && children}
    </section>
  );
}

function StreetInspector(): ReactNode {
  const editor = useEditor();
  // As things stood before a drag, so that its frames render nothing here.
  const drawing = useEditorState((state) => (state.beforeGesture ?? state).drawing);
  const positions = useEditorState((state) => (state.beforeGesture ?? state).selectedStreets);
  const settled = useChrome((chrome) => chrome.settled);
  if (positions.size === 0) return null;
  const { length, name, level } = describeStreets(drawing, positions);
  const [first] = positions;
  const only = positions.size === 1 ? drawing.streets[first] : null;
  const label = (labels: Pick<Street, "name" | "level">): void =>
    void edit(editor, (old) => labelStreets(old, positions, labels));
  const answer = settled?.answer.drawing === drawing ? settled.answer : null;
  const guards =
    only &&
    answer &&
    settled?.watch &&
    guardsSeeing(settled.watch, (edge) => answer.network.edgeStreet[edge] === first);
  return (
    <Frame
      title={only ? "Street" : counted(positions.size, "street")}
      actions={
        <>
          <CommandIcon command="duplicate" tipSide="left" />
          <CommandIcon command="delete" tipSide="left" />
        </>
      }
    >
      <TextField
        label="Name"
        value={name ?? ""}
        placeholder={name === null ? "Mixed" : ""}
        onCommit={(text) => label({ name: text.trim() })}
      />
      <div className="pair">
        {only &&
          (Object.keys(COORDINATES) as (keyof typeof COORDINATES)[]).map((key) => (
            <NumberField
              key={key}
              label={COORDINATES[key]}
              value={only[key]}
              onCommit={(value) => setEnds(editor, first, { [key]: value })}
            />
          ))}
        {only ? (
          <NumberField
            label="Length"
            unit={drawing.unit}
            min={0}
            value={Number(length.toPrecision(6))}
            onCommit={(value) => setLength(editor, first, value)}
          />
        ) : (
          <Fact name="Total length">{formatLength(length, drawing.unit)}</Fact>
        )}
        <NumberField
          label="Level"
          integer
          min={-MOST_LEVEL}
          max={MOST_LEVEL}
          value={level}
          placeholder="Mixed"
          onCommit={(value) => label({ level: value })}
        />
      </div>
      <p className="muted small">Level 1 is a bridge, −1 a tunnel.</p>
      {guards && guards.length > 0 && settled.watch && (
        <SeenBy guards={guards} watch={settled.watch} colours={settled.colours} />
      )}
    </Frame>
  );
}

function GuardInspector(): ReactNode {
  const settled = useChrome((chrome) => chrome.settled);
  const guard = usePanelState((state, chrome) => (chrome.current ? state.selectedGuard : null));
  if (guard === null || !settled?.watch?.guards[guard]) return null;
  const { title, streets, length, placed, redundant } = describeGuard(settled.answer, settled.watch, guard);
  const { x, y } = settled.watch.guards[guard];
  return (
    <Frame
      title={title}
      actions={
        <>
          <CommandIcon command="fit-selection" tipSide="left" />
          {placed && <CommandIcon command="delete" tipSide="left" />}
        </>
      }
    >
      <p className="muted">
        {placed ? "Placed by you." : "Chosen by the solver."} {redundant && "The others see all that it sees."}
      </p>
      <Fact name="Sees">{streets}</Fact>
      <Fact name="Length seen">{length}</Fact>
      <div className="pair">
        <Fact name="x">{Number(x.toPrecision(10))}</Fact>
        <Fact name="y">{Number(y.toPrecision(10))}</Fact>
      </div>
    </Frame>
  );
}

function Fact({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  return (
    <dl className="fact">
      <dt className="muted small">{name}</dt>
      <dd className="figure">{children}</dd>
    </dl>
  );
}
