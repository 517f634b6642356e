import { expect, test } from "vitest";
import { parseNumber } from "./numbers";

test.each([
  [" 8 ", 8],
  ["2,5", 2.5],
  ["0,125", 0.125],
  ["−.5", -0.5],
  ["1e-9", 1e-9],
  ["-0", 0],
])("%j is read as %d", (text, value) => {
  expect(parseNumber(text)).toBe(value);
});

test.each([
  ["", {}, "Type a number."],
  ["0x10", {}, "Type a number."],
  ["Infinity", {}, "Type a number."],
  ["1e999", {}, "The most is 1e+30."],
  ["-1", { min: 0 }, "The least is 0."],
  ["1.5", { integer: true }, "Type a whole number."],
  ["1,500", {}, "Type 1500 or 1.500: the comma could mean either."],
])("%j is refused with the reason", (text, range, reason) => {
  expect(parseNumber(text, range)).toBe(reason);
});
