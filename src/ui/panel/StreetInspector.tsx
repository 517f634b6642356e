import type { ReactNode } from "react";
import { counted } from "../../common/words";
import type { Street } from "../../drawing/drawing";
import { labelStreets } from "../../drawing/edits";
import { MOST_LEVEL } from "../../drawing/schema";
import { edit } from "../../editor/history";
import { guardsSeeing } from "../../editor/panels/guards";
import { describeStreets, setEnds, setLength } from "../../editor/panels/inspector";
import { formatLength } from "../../editor/panels/lengths";
import { CommandIcon } from "../commands/CommandButton";
import { useChrome, useEditor, useEditorState } from "../context";
import { NumberField, TextField } from "../kit/Field";
import { Fact } from "./Fact";
import { InspectorFrame } from "./InspectorFrame";
import { SeenBy } from "./SeenBy";

const COORDINATES = { x1: "From x", y1: "From y", x2: "To x", y2: "To y" } as const;

export function StreetInspector(): ReactNode {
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
    <InspectorFrame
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
    </InspectorFrame>
  );
}
