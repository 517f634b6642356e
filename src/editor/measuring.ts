import { rescale } from "../drawing/edits";
import { lengthOf } from "../geometry/point";
import { setTool } from "./editor";
import { edit } from "./history";
import type { Editor } from "./state";

/** Rescales the drawing so that the length marked with the measuring tool is `length` units. Nothing moves on the screen. */
export function setKnownLength(editor: Editor, length: number, unit: string | null): void {
  const { measured, camera } = editor.store.getState();
  if (!measured || !(length > 0)) return;
  const factor = length / lengthOf(measured);
  setTool(editor, "street");
  if (!edit(editor, (drawing) => ({ ...rescale(drawing, factor), unit }))) return;
  editor.store.setState({ camera: { x: camera.x * factor, y: camera.y * factor, scale: camera.scale / factor } });
}
