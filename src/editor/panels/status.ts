import { counted, grouped } from "../../common/words";
import { describePlan, type Plan, statusOf, type UsedMethod, type Verdict } from "../../guarding/plan";
import type { Answer } from "../../worker/answer";
import { currentAnswer, shownWatch } from "../selectors";
import type { EditorState } from "../state";

export interface Status {
  readonly tone: "proven" | "open" | "failing" | "waiting";
  readonly headline: string;
  /** In check mode, the comparison with the optimum. */
  readonly comparison?: string;
}

/** The one line that states the result. It claims nothing until the answer is to this very drawing, and `settled`. */
export function statusLine(state: EditorState, settled: boolean): Status {
  if (state.refusal) return { tone: "failing", headline: "Not solved" };
  if (state.drawing.streets.length === 0) return { tone: "waiting", headline: "No streets yet" };
  const answer = settled ? currentAnswer(state) : null;
  if (answer?.verdict) {
    const tone = answer.verdict.covered ? "proven" : "failing";
    return { tone, headline: describeVerdict(answer.verdict), comparison: compare(answer, answer.verdict) };
  }
  if (answer) {
    return { tone: statusOf(answer.plan) === "optimal" ? "proven" : "open", headline: describePlan(answer.plan) };
  }
  const watch = shownWatch(state);
  if (!watch) return { tone: "waiting", headline: state.checking ? "Checking…" : "Solving…" };
  const verdict = state.checking ? state.answer?.verdict : null;
  const latest = verdict ? `${watchedPercent(verdict)} watched` : counted(watch.guards.length, "guard");
  return { tone: "waiting", headline: `${latest}, updating…` };
}

export function watchedShare({ covered, unseenLength, totalLength }: Verdict): number {
  return covered ? 1 : Math.max(0, 1 - unseenLength / totalLength);
}

/** Never "100%" while there is a gap, nor "0%" while something is watched. */
export function watchedPercent(verdict: Verdict): string {
  const percent = 100 * watchedShare(verdict);
  if (verdict.covered) return "100%";
  if (verdict.guards.length === 0) return "0%";
  if (percent < 1) return "Under 1%";
  return percent < 99 ? `${Math.round(percent)}%` : `${Math.min(999, Math.floor(percent * 10)) / 10}%`;
}

function describeVerdict(verdict: Verdict): string {
  const count = grouped(verdict.guards.length);
  if (verdict.covered) return `All watched with ${count}.`;
  return verdict.guards.length === 0 ? "Nothing is watched yet." : `${watchedPercent(verdict)} watched with ${count}.`;
}

function compare({ plan, drawing }: Answer, verdict: Verdict): string {
  const [yours, best] = [verdict.guards.length, plan.guards.length];
  if (!verdict.covered) return `All can be watched with ${grouped(best)}.`;
  if (best < yours) return `It can be done with ${grouped(best)}.`;
  if (plan.lowerBound < yours) return `No smaller plan was found; none has fewer than ${grouped(plan.lowerBound)}.`;
  // The bound is on the solver's plans. Placed guards are freer: they may stand inside an edge, or on a forbidden spot.
  const limits = [
    ...(drawing.width > 0 ? ["stands on vertices"] : []),
    ...(drawing.forbidden.length > 0 ? ["avoids the forbidden spots"] : []),
  ];
  return limits.length > 0 ? `No plan that ${limits.join(" and ")} has fewer.` : "It cannot be done with fewer.";
}

const METHOD_WORDS: Readonly<Record<UsedMethod, { readonly alone: string; readonly short: string }>> = {
  tree: { alone: "A tree: solved by the paper's algorithm.", short: "the paper's tree algorithm" },
  matching: { alone: "Two sightlines a vertex: solved by matching.", short: "matching" },
  exhaustive: { alone: "Few intersections: solved by trying every subset.", short: "trying every subset" },
  search: { alone: "Solved by reductions and exact search.", short: "exact search" },
  mip: { alone: "Solved as an integer program.", short: "integer programming" },
  greedy: { alone: "Chosen greedily.", short: "greedy choice" },
};

export function listed(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

function methodsOf({ methods }: Plan): [UsedMethod, number][] {
  return (Object.entries(methods) as [UsedMethod, number][]).filter(([, parts]) => parts > 0);
}

export function nameMethods(plan: Plan): string {
  return listed(methodsOf(plan).map(([method]) => METHOD_WORDS[method].short));
}

/** How the plan came about, or how far the search has come. */
export function describeMethod({ plan, searching }: Answer): string {
  if (statusOf(plan) !== "optimal") {
    return searching ? "Looking for fewer, or a proof…" : "All is watched, but the search ended before a proof.";
  }
  const used = methodsOf(plan);
  if (used.length === 0) return plan.guards.some(({ placed }) => placed >= 0) ? "Your guards watch everything." : "";
  if (used.length > 1) return `Solved in parts, by ${nameMethods(plan)}.`;
  const [[method, parts]] = used;
  return method === "tree" && parts > 1 ? "A forest: solved by the paper's algorithm." : METHOD_WORDS[method].alone;
}
