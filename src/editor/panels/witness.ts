import { listAt, listCount, type Lists } from "../../common/lists";
import { grouped } from "../../common/words";
import { METHOD_WORDS, type Plan, statusOf, type UsedMethod } from "../../guarding/plan";
import { edgeSegment, type Network } from "../../network/network";
import { currentAnswer } from "../selectors";
import type { Editor, Overlay } from "../state";
import { awaitReply, chromeOf, setMarks } from "./chrome";

/** Beyond this many, nobody counts along. */
const MOST_NUMBERED = 60;

function overlayOf(network: Network, stretches: Lists): Overlay {
  const count = listCount(stretches);
  const strokes = Array.from(stretches.items, (edge) => ({ ...edgeSegment(network, edge), tone: "accent" as const }));
  const labels = Array.from({ length: count > MOST_NUMBERED ? 0 : count }, (_, stretch) => {
    const edges = listAt(stretches, stretch);
    const { x1, y1, x2, y2 } = edgeSegment(network, edges[edges.length >> 1]);
    return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, text: String(stretch + 1), tone: "accent" as const };
  });
  return { strokes, dots: [], labels };
}

/** Shows stretches of which no guard sees two, or hides them again. */
export async function toggleWitness(editor: Editor): Promise<void> {
  if (chromeOf(editor).getState().marks?.kind === "witness") return setMarks(editor, null);
  const stretches = await awaitReply(editor, () => editor.solver.witness());
  const answer = currentAnswer(editor.store.getState());
  if (!stretches || !answer || listCount(stretches) === 0) return;
  setMarks(editor, { kind: "witness", stretches: listCount(stretches), overlay: overlayOf(answer.network, stretches) });
}

/** What so many stretches prove about the plan, and what proves the rest. */
export function describeWitness(plan: Plan, stretches: number): string {
  const placed = plan.guards.filter((guard) => guard.placed >= 0).length;
  const besides = placed > 0 ? ` besides your ${grouped(placed)}` : "";
  const shown =
    stretches === 1
      ? `The marked stretch needs a guard${besides}.`
      : `No guard can see two of the ${grouped(stretches)} marked stretches, so each needs its own${besides}.`;
  if (placed + stretches >= plan.lowerBound) {
    return statusOf(plan) === "optimal" ? shown : `${shown} That the rest are needed is not proven.`;
  }
  const proof = `That ${grouped(plan.lowerBound)} are needed${placed > 0 ? " in all" : ""}`;
  // A forest always has a witness as large as its plan, so the shortfall lies in the other parts.
  const methods = (Object.keys(plan.methods) as UsedMethod[]).filter((method) => method !== "tree");
  const by = methods.map((method) => METHOD_WORDS[method]).join(", and by ") || METHOD_WORDS.tree;
  return `${shown} No larger such set was found. ${proof} was proved by ${by}.`;
}
