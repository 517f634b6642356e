import { type ReactNode, useMemo } from "react";
import { ownDrawing } from "../../editor/selectors";
import { OWN_PREFIX, withoutAnswer } from "../../lessons/puzzles/puzzles";
import { useEditor, useEditorState } from "../context";
import { LinkField } from "../files/LinkField";
import { Dialog } from "../kit/Dialog";

export function PuzzleLinkDialog(): ReactNode {
  const { store } = useEditor();
  const own = useEditorState(ownDrawing);
  const puzzle = useMemo(() => (own.streets.length > 0 ? withoutAnswer(own) : null), [own]);
  return (
    <Dialog
      title="Make a puzzle link"
      description="It opens your drawing as a puzzle, with the answer hidden and without your guards or forbidden spots."
      onClose={() => store.setState({ dialog: null })}
    >
      {puzzle ? (
        <LinkField
          drawing={puzzle}
          prefix={`#puzzle=${OWN_PREFIX}`}
          hint="The whole puzzle is in the link itself. Nothing is uploaded."
        />
      ) : (
        <p>Your drawing has no streets yet. Draw some, or open a file or an example.</p>
      )}
    </Dialog>
  );
}
