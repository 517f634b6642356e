import { expect, it } from "vitest";
import * as library from "./index";

const { check, read, solve } = library;
const CROSS = [
  [0, 0, 4, 0],
  [2, -1, 2, 1],
];

it("offers three functions and nothing else", () => {
  expect(Object.keys(library).sort()).toEqual(["check", "read", "solve"]);
});

it("solves rows, with each star as whole stretches", async () => {
  const heard = [];
  const result = await solve(CROSS, { onProgress: (progress) => heard.push(progress) });
  expect(result).toMatchObject({ status: "optimal", count: 1, lowerBound: 1, width: 0, guards: [{ x: 2, y: 0 }] });
  expect(result.stats).toEqual({ streets: 2, sightlines: 2, intersections: 1, vertices: 5, edges: 4 });
  expect(result.guards[0].star.toSorted()).toEqual(CROSS);
  expect(heard.at(-1)).toEqual({ count: 1, lowerBound: 1 });
});

it("gives a valid plan even when the signal came first", async () => {
  const wheel = [...Array(9).keys()].flatMap((i) => [
    [0, 0, i + 1, i * i],
    [i + 1, i * i, i + 2, (i + 1) ** 2],
  ]);
  const { guards } = await solve(wheel, { width: 0.01, signal: AbortSignal.abort() });
  expect((await check(wheel, guards, { width: 0.01 })).covered).toBe(true);
});

it("speaks a map's own coordinates, in and out", async () => {
  const coordinates = [
    [
      [11, 48],
      [11.004, 48],
    ],
    [
      [11.001, 47.999],
      [11.001, 48.002],
    ],
  ];
  const { drawing } = await read(JSON.stringify({ type: "MultiLineString", coordinates }));
  const { guards, width } = await solve(structuredClone(drawing));
  expect(width).toBe(8);
  expect(guards).toMatchObject([{ x: expect.closeTo(11.001, 9), y: expect.closeTo(48, 9) }]);
  expect(await check(drawing, [...guards, [12, 48]])).toEqual({
    covered: true,
    unseenLength: 0,
    redundant: [],
    offStreet: [1],
  });
});

it.each([
  [() => solve([[0, 0, 1]]), "streets[0] must be [x1, y1, x2, y2]"],
  [() => solve([CROSS[0], [0, 0, NaN, 1]]), "streets[1] holds NaN"],
  [() => solve([[0, 0, 1, 1, 0.5]]), "level 0.5"],
  [() => solve("0 0 1 1"), "streets must be an array"],
  [() => solve(CROSS, { width: -1 }), "width must be"],
  [() => solve(CROSS, { timeLimit: "5" }), "timeLimit must be"],
  [() => solve(CROSS, { method: "fast" }), "method must be one of"],
  [() => check(CROSS, [{ x: 1 }]), "guards[0] holds undefined"],
  [() => check(CROSS, [null]), "guards[0] must be"],
  [() => read(7), "read takes"],
  [() => read("0 0 4 0", { layers: "walls" }), "layers must be an array"],
  [() => solve(CROSS, { width: 1e31 }), "width must be"],
  [() => read("0 0 4 0\n1 2 3"), "ine 2"],
])("refuses bad input with its cause and place: %#", async (call, message) => {
  await expect(call()).rejects.toMatchObject({ name: "Refusal", message: expect.stringContaining(message) });
});
