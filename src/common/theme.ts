export type ThemeName = "light" | "dark";

/** Each is also a CSS variable: `textMuted` is `--text-muted`. */
export interface Colours {
  /** The canvas, and the halo that sets a mark off from the streets. */
  readonly background: string;
  readonly grid: string;
  /** A street that no colour claims. */
  readonly street: string;
  /** Panels, menus and dialogs. */
  readonly surface: string;
  /** Fields, and a row under the pointer. */
  readonly sunken: string;
  readonly border: string;
  readonly text: string;
  readonly textMuted: string;
  /** The selection, the focus and the main button. */
  readonly accent: string;
  readonly accentSoft: string;
  readonly onAccent: string;
  readonly good: string;
  /** Near misses. */
  readonly warning: string;
  /** Errors, and what nobody watches. */
  readonly bad: string;
}

export interface Theme extends Colours {
  readonly name: ThemeName;
  /** Told apart with any of the three colour blindnesses. None is red, which means "not watched". */
  readonly stars: readonly string[];
}

export const THEMES: Readonly<Record<ThemeName, Theme>> = {
  light: {
    name: "light",
    background: "#f7f6f2",
    grid: "#e7e5de",
    street: "#8a8d93",
    surface: "#ffffff",
    sunken: "#f2f2ef",
    border: "#e0dfda",
    text: "#1f2328",
    textMuted: "#5d636b",
    accent: "#3452cf",
    accentSoft: "#e8ecfc",
    onAccent: "#ffffff",
    good: "#13733f",
    warning: "#955800",
    bad: "#c42424",
    stars: ["#1c6fd1", "#d47a00", "#0f9c8a", "#a8357d", "#46308f", "#5f6410"],
  },
  dark: {
    name: "dark",
    background: "#15171b",
    grid: "#23262c",
    street: "#757b86",
    surface: "#22252b",
    sunken: "#2d3139",
    border: "#383d46",
    text: "#e9ebee",
    textMuted: "#a5abb5",
    accent: "#9db1ff",
    accentSoft: "#303a5e",
    onAccent: "#12172b",
    good: "#62d195",
    warning: "#f0b455",
    bad: "#ff8078",
    stars: ["#58b0ff", "#f09a2a", "#2fbfa5", "#dd6aa6", "#8468f0", "#e6e272"],
  },
};

export const STAR_COLOUR_COUNT = THEMES.light.stars.length;

export const FONT_FAMILY = 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

export function starColour(theme: Theme, colour: number): string {
  return theme.stars[colour % theme.stars.length];
}
