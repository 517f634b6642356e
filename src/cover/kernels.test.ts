import { expect, test, vi } from "vitest";
import { seeded } from "../common/random";
import type { MipRunner } from "./cover";
import { inThreadMip } from "./highs";
import { searchKernels } from "./kernels";
import { matrixOf } from "./matrix";
import { Search } from "./search";
import { everyColumn, optionsWith, problemOf, triangulatedGrid } from "./testing/random-problems";
import { Pacer } from "./work";

/** Two triangles, started from a cover of five against a bound of three; four is the optimum. */
async function askAtOnce(mip: MipRunner, signal = new AbortController().signal) {
  const rows = [
    [2, 3],
    [0, 1],
    [4, 5],
    [1, 2],
    [2, 0],
    [3, 4],
    [5, 3],
  ];
  const search = new Search(matrixOf(problemOf(rows)), Int32Array.of(0, 1, 2, 3, 4));
  const options = optionsWith({ mip, signal });
  await searchKernels([search], new Pacer(options), options, () => {}, 0);
  return [search.chosen.length, search.lowerBound];
}

test("HiGHS starts from our cover and finishes the proof", async () => {
  const mip = vi.fn(inThreadMip);
  expect(await askAtOnce(mip)).toEqual([4, 4]);
  expect(mip.mock.calls[0][0].start).toHaveLength(5);
  expect((await mip.mock.results[0].value).lowerBound).toBe(4);
});

test.each<[string, MipRunner]>([
  ["cannot be loaded", () => Promise.reject(new Error("no WebAssembly"))],
  ["runs out of time", async () => ({ chosen: null, lowerBound: 3 })],
  ["calls a false cover optimal", async () => ({ chosen: Int32Array.of(0, 1, 2), lowerBound: 3 })],
])("our own search finishes the proof if HiGHS %s", async (_, mip) => {
  expect(await askAtOnce(mip)).toEqual([4, 4]);
});

test("what HiGHS had found is kept when the search is stopped", async () => {
  const stop = new AbortController();
  const mip: MipRunner = async () => {
    stop.abort();
    return { chosen: Int32Array.of(0, 2, 3, 4), lowerBound: 3 };
  };
  expect(await askAtOnce(mip, stop.signal)).toEqual([4, 3]);
});

test("a small kernel is proven while a large one before it is still open", async () => {
  const [large, small] = [80, 5].map((side) => {
    const matrix = matrixOf(triangulatedGrid(seeded(1), side));
    return new Search(matrix, everyColumn(matrix));
  });
  const stop = new AbortController();
  const options = optionsWith({ signal: stop.signal });
  await searchKernels([large, small], new Pacer(options), options, () => small.gap === 0 && stop.abort());
  expect([large.gap > 0, small.gap]).toEqual([true, 0]);
});
