import { expect, test } from "vitest";
import { createCoverMemory } from "./memory";
import { problemOf } from "./testing/random-problems";

const COVER = { chosen: Int32Array.of(0), lowerBound: 1 };

test("a kernel is recalled by its content alone", () => {
  const memory = createCoverMemory();
  memory.keep(
    problemOf([
      [0, 1],
      [2, 0, 3],
    ]),
    COVER,
  );
  expect(
    memory.recall(
      problemOf([
        [0, 1],
        [2, 0, 3],
      ]),
    ),
  ).toEqual(COVER);
  // The same entries, and so the same hash, in other rows.
  expect(
    memory.recall(
      problemOf([
        [0, 1, 2],
        [0, 3],
      ]),
    ),
  ).toBeUndefined();
});

test("the kernels longest unused are forgotten first", () => {
  const memory = createCoverMemory();
  const kernel = (i: number) => problemOf([[0, i]]);
  for (let i = 2; i < 20_000; i++) {
    memory.keep(kernel(i), COVER);
    if (i % 1000 === 2) memory.keep(kernel(1), COVER);
  }
  expect([1, 2, 19_999].map((i) => memory.recall(kernel(i)))).toEqual([COVER, undefined, COVER]);
});
