import { expect, test } from "vitest";
import { listAt } from "../common/lists";
import { seeded } from "../common/random";
import { STAR_COLOUR_COUNT } from "../common/theme";
import { drawingOf } from "../drawing/drawing";
import { colourStars } from "./colours";
import { solveDrawing } from "./solve";
import { latticeDrawing } from "./testing/lattice";

function neighboursOf({ edges }, { guards, stars }) {
  const vertices = guards.map((_, guard) => [...listAt(stars, guard)].flatMap((e) => [edges[2 * e], edges[2 * e + 1]]));
  return vertices.map((own, guard) =>
    [...guards.keys()].filter((other) => other !== guard && vertices[other].some((vertex) => own.includes(vertex))),
  );
}

test("a star with fewer neighbours than there are colours differs from them all, whatever came before", async () => {
  let pairs = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { network, plan } = await solveDrawing(latticeDrawing(seeded(seed), 12, 9));
    const neighbours = neighboursOf(network, plan);
    const few = (guard: number) => neighbours[guard].length < STAR_COLOUR_COUNT;
    for (const previous of [null, { guards: plan.guards, colours: new Uint8Array(plan.guards.length) }]) {
      const colours = colourStars(network, plan, previous);
      for (const guard of [...colours.keys()].filter(few)) {
        for (const other of neighbours[guard].filter(few)) expect(colours[other]).not.toBe(colours[guard]);
        pairs += neighbours[guard].length;
      }
    }
  }
  expect(pairs).toBeGreaterThan(100);
});

test("guards that stay in place keep their colours when another comes before them", async () => {
  const rows = [0, 1, 2, 3].map((y) => [0, y, 5, y]);
  const placed = rows.map(([x, y]) => ({ x, y }));
  const before = await solveDrawing(drawingOf(rows.slice(1), { placed: placed.slice(1) }));
  const after = await solveDrawing(drawingOf(rows, { placed }));
  const colours = Uint8Array.of(4, 0, 2);
  const next = colourStars(after.network, after.plan, { guards: before.plan.guards, colours });
  expect([...next]).toEqual([1, 4, 0, 2]);
});
