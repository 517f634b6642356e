import type { Lesson } from "../lesson";

const onGraph = { figures: [], control: "graph" } as const;

export const HARDNESS: Lesson = {
  source: "Theorem 4.1",
  parts: [
    {
      title: "Draw",
      text: [
        `Guarding is **NP-complete**. A plan is easy to check, so it is in NP. To show that it is hard, take a problem
        known to be hard, vertex cover in a planar graph of degree at most 3, and turn any such graph into streets that
        need exactly as many guards as its smallest cover has vertices.`,
        `First draw the graph with straight edges and no crossings. The method of de Fraysseix, Pach and Pollack adds
        helper edges until every face is a triangle, then puts the *n* vertices one by one on a grid of (2*n* − 4) ×
        (*n* − 2).`,
      ],
      task: "Pick another graph, or type your own.",
      study: "embedding",
      ...onGraph,
    },
    {
      title: "Find chains",
      text: [
        `If no street ran straight through a vertex, we would be done: guards would be a vertex cover (lesson 4).`,
        `But on a grid, neighbouring edges often fall on one line. A guard sees the whole of such a **chain**, so the
        drawing may need fewer guards than the cover has vertices. Every chain has to go.`,
      ],
      task: "Generate a few larger graphs. How often is there no chain at all?",
      study: "chains",
      ...onGraph,
    },
    {
      title: "Move",
      text: [
        `**R1** Move every second vertex of a chain, but never an end. **R2** Move them all to the same side.
        **R3** Move them very little. **R4** Move a vertex along the line of its third edge, or without one, along an
        axis.`,
        `How little? A grid point that is off the line through two others is at least 1/*D* from it, where *D* is the
        grid's diagonal (Lemma 2). Moves well below that cannot make a crossing or a new chain.`,
      ],
      task: "Pick the graph “Cycle”, whose chain is long, to see R1 skip every other vertex.",
      study: "moves",
      ...onGraph,
    },
    {
      title: "Compare",
      text: [
        `Now every sightline is one edge of the graph, so a set of vertices guards the streets exactly when it is a
        vertex cover. A fast way to guard would be a fast way to cover.`,
        `Scaled to whole numbers, the coordinates are bounded by a polynomial in *n*. The hardness does not come from
        huge numbers, which makes guarding **strongly** NP-complete, even where no vertex has more than three edges.`,
      ],
      task: "Add an edge to the graph, or take one away. The two numbers stay equal.",
      study: "equivalence",
      ...onGraph,
    },
  ],
};
