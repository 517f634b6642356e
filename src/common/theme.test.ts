import { describe, expect, test } from "vitest";
import { STAR_COLOUR_COUNT, THEMES } from "./theme";

// Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
const SIGHTS = {
  ordinary: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};
const TO_CONES = [0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63];
const TO_OKLAB = [0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087];

const times = (m: number[], [a, b, c]: number[]) => [0, 3, 6].map((i) => m[i] * a + m[i + 1] * b + m[i + 2] * c);

function linear(hex: string) {
  const channels = [1, 3, 5].map((i) => parseInt(hex.slice(i, i + 2), 16) / 255);
  return channels.map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
}

function seenAs(sight: number[], hex: string) {
  const seen = times(sight, linear(hex)).map((v) => Math.min(1, Math.max(0, v)));
  return times(TO_OKLAB, times(TO_CONES, seen).map(Math.cbrt));
}

function contrast(...pair: string[]) {
  const [a, b] = pair.map(linear).map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05);
  return Math.max(a / b, b / a);
}

describe.each(Object.values(THEMES))("the $name theme", (theme) => {
  test.each(Object.entries(SIGHTS))("keeps its stars apart with %s sight", (_, sight) => {
    const stars = theme.stars.map((star) => seenAs(sight, star));
    expect(stars).toHaveLength(STAR_COLOUR_COUNT);
    for (const [i, a] of stars.entries()) {
      for (const b of stars.slice(0, i)) expect(Math.hypot(...a.map((v, k) => v - b[k]))).toBeGreaterThan(0.1);
    }
  });

  test("sets streets and stars off from the canvas", () => {
    for (const mark of [theme.street, ...theme.stars]) expect(contrast(mark, theme.background)).toBeGreaterThan(3);
  });

  test("has legible text on every ground", () => {
    for (const ground of [theme.background, theme.surface, theme.sunken, theme.accentSoft]) {
      for (const ink of [theme.text, theme.textMuted, theme.accent, theme.good, theme.warning, theme.bad]) {
        expect(contrast(ink, ground), `${ink} on ${ground}`).toBeGreaterThan(4.5);
      }
    }
  });
});
