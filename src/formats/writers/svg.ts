// The figure as SVG that stands alone. All but the streets is marked `data-streets="none"`, which our reader skips.
import { FONT_FAMILY, THEMES } from "../../common/theme";
import type { Point } from "../../geometry/point";
import type { Exported } from "../output";
import { figureOf } from "./figure";
import { headlineOf } from "./legend";
import { chainsOf, rounded, strokesOf, type Lines, type Mark, type Words } from "./marks";

const PAPER = THEMES.light.surface;
const NO_STREET = { "data-streets": "none" };

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

export function writeSvg(exported: Exported): string {
  const { width, height, picture, marks } = figureOf(exported);
  const parts = [
    tag("title", {}, escaped([exported.drawing.name, headlineOf(exported)].filter(Boolean).join(": "))),
    tag("rect", { width, height, fill: PAPER, ...NO_STREET }),
  ];
  if (picture) {
    const { source, ...place } = picture;
    parts.push(tag("image", { ...place, preserveAspectRatio: "none", href: source, ...NO_STREET }));
  }
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: "none",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": FONT_FAMILY.replaceAll('"', "'"),
  };
  return `${tag("svg", attributes, `\n${[...parts, ...marks.map(spell)].join("\n")}\n`)}\n`;
}

function spell(mark: Mark): string {
  if (mark.kind === "lines") return lines(mark);
  if (mark.kind === "text") return words(mark);
  const { kind, x, y, radius, colour } = mark;
  const paint = kind === "cross" ? { stroke: colour } : { fill: colour, stroke: PAPER };
  const look = { ...paint, "stroke-width": radius / 4, ...NO_STREET };
  if (kind === "disc") return tag("circle", { cx: x, cy: y, r: radius, ...look });
  return tag("path", { d: pathOf(strokesOf(mark)) + (kind === "diamond" ? "Z" : ""), ...look });
}

function lines({ role, segments, colour, width, name, level }: Lines): string {
  const attributes = {
    // Streets are written in full, so that those which meet still do when the figure is opened as a drawing.
    d: pathOf(chainsOf(segments), role === "street" ? 11 : 2),
    stroke: colour,
    "stroke-width": width,
    "stroke-dasharray": role === "gap" && `${rounded(width)} ${rounded(2 * width)}`,
    "data-level": level !== 0 && level,
    ...(role !== "street" && NO_STREET),
  };
  return tag("path", attributes, name && tag("title", {}, escaped(name)));
}

function words({ x, y, text, size, colour, bold, angle }: Words): string {
  const turned = angle !== undefined && {
    "text-anchor": "middle",
    transform: `rotate(${rounded(angle)} ${rounded(x)} ${rounded(y)})`,
  };
  const look = { "font-size": size, "font-weight": bold && 600, fill: colour, ...turned, ...NO_STREET };
  return tag("text", { x, y, ...look }, escaped(text));
}

function pathOf(chains: readonly (readonly Point[])[], digits?: number): string {
  const spelled = ({ x, y }: Point): string => `${rounded(x, digits)} ${rounded(y, digits)}`;
  return chains.map((chain) => `M${chain.map(spelled).join("L")}`).join("");
}

function tag(name: string, attributes: Attributes, inner?: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === false) return "";
    return ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  });
  return `<${name}${pairs.join("")}${inner ? `>${inner}</${name}>` : "/>"}`;
}

/** XML has no way at all to write control characters or half a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
