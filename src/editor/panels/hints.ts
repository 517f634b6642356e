import type { EditorState, ToolName } from "../state";

const TOOL_HINTS: Readonly<Partial<Record<ToolName, string>>> = {
  street: "Drag to draw a street, or click from corner to corner.",
  guard: "Click a street to place a guard. Drag it to move it; click it to remove it.",
  forbid: "Click a vertex to keep the solver's guards off it.",
  erase: "Click or sweep over what should go.",
  measure: "Drag along something whose length you know.",
};

/** One line on what to do next. */
export function hintFor({ tool, phase, pointer, drawing }: EditorState): string | null {
  if (pointer?.device === "keyboard") return "Arrows move the crosshair. Enter clicks there; Escape ends.";
  if (tool === "street" && phase?.busy) {
    return pointer?.device === "touch"
      ? "Tap the last corner again to end."
      : "Shift holds the angle, Alt turns snapping off, Enter ends.";
  }
  if (drawing.streets.length === 0 && tool !== "street" && tool !== "measure") {
    return "Draw with the Street tool, or drop a map file here.";
  }
  return TOOL_HINTS[tool] ?? null;
}
