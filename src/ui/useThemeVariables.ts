import { useLayoutEffect } from "react";
import { FONT_FAMILY } from "../common/theme";
import { useTheme } from "./context";

/** Hands the theme's tokens to the style sheets, on the root, where dialogs and menus find them too. */
export function useThemeVariables(): void {
  const theme = useTheme();
  useLayoutEffect(() => {
    const { name, stars, ...colours } = theme;
    const { style, dataset } = document.documentElement;
    dataset.theme = name;
    style.colorScheme = name;
    style.setProperty("--font", FONT_FAMILY);
    for (const [token, colour] of Object.entries(colours)) {
      style.setProperty(`--${token.replace(/[A-Z]/g, "-$&").toLowerCase()}`, colour);
    }
    stars.forEach((colour, index) => style.setProperty(`--star-${index}`, colour));
    document.querySelector('meta[name="theme-color"]')?.setAttribute("content", colours.background);
  }, [theme]);
}
