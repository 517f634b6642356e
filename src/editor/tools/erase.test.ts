import { expect, test } from "vitest";
import { Driver } from "../testing/driver";

const RUNGS = [0, 100, 200].map((y) => [0, y, 200, y]);

test("a click erases one street", () => {
  expect(new Driver(RUNGS).tool("erase").click([50, 104]).rows).toEqual([RUNGS[0], RUNGS[2]]);
});

test("a quick sweep erases all that it crosses in one undo step, unless Escape cancels it", () => {
  const driver = new Driver(RUNGS).tool("erase");
  expect(driver.down([50, -40]).move([50, 150]).press("Escape").up([50, 150]).rows).toEqual(RUNGS);
  expect(driver.down([50, -40]).up([50, 150]).rows).toEqual([RUNGS[2]]);
  expect(driver.run("undo").rows).toEqual(RUNGS);
});

test("a stroke that starts on a guard erases marks and spares the streets", () => {
  const driver = new Driver(RUNGS, { placed: [{ x: 0, y: 0 }], forbidden: [{ x: 0, y: 100 }] });
  expect(driver.tool("erase").drag([0, 0], [0, 120]).state.drawing).toMatchObject({ placed: [], forbidden: [] });
  expect(driver.rows).toEqual(RUNGS);
});
