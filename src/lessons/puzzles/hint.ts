// A hint is true to some completion of the player's guards that meets the goal, or says that there is none.
import { counted, grouped } from "../../common/words";
import type { Drawing, Spot } from "../../drawing/drawing";
import { reveal } from "../../editor/camera";
import { edit } from "../../editor/history";
import { currentAnswer } from "../../editor/selectors";
import type { Editor } from "../../editor/state";
import type { Guard } from "../../guarding/plan";
import { spotOf } from "../../guarding/posts";
import type { Answer } from "../../worker/answer";
import { proviso } from "./play";

export interface Hint {
  /** It holds only while this is the drawing on the canvas. */
  readonly drawing: Drawing;
  readonly text: string;
  /** Following hints, one after another, always ends in a solution. */
  readonly move: "place" | "remove";
  readonly spot: Spot;
}

/** Null if there is nothing to say: the puzzle is solved, or the guards changed meanwhile. */
export async function findHint(editor: Editor): Promise<Hint | null> {
  const asked = currentAnswer(editor.store.getState());
  if (!asked) return null;
  const { drawing, network } = asked;
  const { strays, missing } = compareWithPlan(asked);
  // While the player's guards are all in the solver's own plan, that plan completes them.
  if (strays.length === 0) return missing.length > 0 ? placing(asked, spotOf(network, drawing, missing[0])) : null;

  const completion = await editor.solver.complete();
  const answer = currentAnswer(editor.store.getState());
  if (!completion || answer?.drawing !== drawing) return null;
  const { added, optimal } = completion;
  const total = drawing.placed.length + added.length;
  if (total <= answer.plan.guards.length) return added.length > 0 ? placing(answer, added[0]) : null;

  // A guard that adds nothing goes first, and else the latest.
  const stray = strays.findLast((placed) => answer.verdict?.redundant.includes(placed)) ?? strays.at(-1)!;
  const verdict = optimal
    ? `No ${solution(answer)} keeps all of yours: from here it takes ${grouped(total)}${proviso(drawing)}.`
    : `No ${solution(answer)} was found that keeps all of yours.`;
  const text = `${verdict} Try without the ringed guard.`;
  return { drawing, text, move: "remove", spot: drawing.placed[stray] };
}

export function followHint(editor: Editor, { move, spot }: Hint): void {
  edit(editor, (drawing) => ({
    ...drawing,
    placed: move === "place" ? [...drawing.placed, spot] : drawing.placed.filter((other) => other !== spot),
  }));
}

/** Rings the hint's spot and brings it into view. Null takes the ring away. */
export function markHint(editor: Editor, hint: Hint | null): void {
  if (!hint) return editor.store.setState({ overlay: null });
  const { x, y } = hint.spot;
  const ring = { x, y, shape: "ring", tone: hint.move === "place" ? "accent" : "bad" } as const;
  editor.store.setState({ overlay: { strokes: [], dots: [ring], labels: [] } });
  reveal(editor, hint.spot);
}

function solution({ plan }: Answer): string {
  return `solution with ${counted(plan.guards.length, "guard")}`;
}

function placing(answer: Answer, spot: Spot): Hint {
  const { drawing } = answer;
  const kept = drawing.placed.length > 0 ? ", and keeps all of yours" : "";
  return { drawing, text: `Try the ringed spot: a ${solution(answer)} uses it${kept}.`, move: "place", spot };
}

/** The positions of the placed guards that are not in the solver's plan, and the plan's guards that are not placed. */
function compareWithPlan({ plan, verdict }: Answer): { strays: number[]; missing: Guard[] } {
  const planned = new Map(plan.guards.map((guard) => [guard.vertex, guard]));
  const strays = (verdict?.guards ?? []).filter(({ vertex }) => !planned.delete(vertex)).map(({ placed }) => placed);
  return { strays, missing: [...planned.values()] };
}
