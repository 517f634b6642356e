import { expect, test } from "vitest";
import { read } from "../formats/read";
import { parseGraph } from "../hardness/graph";
import { reduce } from "../hardness/reduce";
import { reduceToText } from "./reduce";

test("the printed streets read back as the reduction's own, with a join of 0", async () => {
  const graph = Array.from({ length: 500 }, (_, i) => `${i} ${(i + 1) % 500}\n`).join("");
  const text = reduceToText(graph);
  const { drawing } = await read([{ name: "cycle.txt", bytes: new TextEncoder().encode(text) }]);
  expect(drawing.streets).toEqual(reduce(parseGraph(graph)).drawing.streets);
  expect(drawing.join).toBe(0);
});
