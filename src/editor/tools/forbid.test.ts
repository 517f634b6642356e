import { expect, test } from "vitest";
import { Driver } from "../testing/driver";

test("a click forbids a slanted crossing to the solver, and another allows it again", async () => {
  const driver = new Driver([
    [-103, -31, 97, 43],
    [-20, 100, 23, -90],
  ]).tool("forbid");
  expect(driver.click([60, 29]).steps).toBe(0);
  expect((await driver.click([3, 6]).answer()).plan.guards).toHaveLength(2);
  expect((await driver.click([3, 6]).answer()).plan.guards).toHaveLength(1);
});
