// SVG: the outline of every shape that is seen, in the user units of the root element.
import { Refusal } from "../../common/refusal";
import type { Point } from "../../geometry/point";
import { Content } from "../content";
import type { ReadOptions } from "../input";
import type { TextFile } from "../text";
import { compose, IDENTITY, Pen, translation, type Matrix } from "./shapes";
import { lengthIn, numbersIn, outlineOf, transformOf } from "./svg-shapes";
import { parseSvg, styleOf, type SvgElement, type SvgTree } from "./svg-tree";

const MOST_DEPTH = 500;
const SHAPES = /^(line|polyline|polygon|rect|circle|ellipse|path)$/;
const GROUPS = /^(svg|g|a|switch|symbol)$/;

/** What an element inherits. */
interface Context {
  readonly matrix: Matrix;
  readonly viewport: Point;
  readonly visibility?: string;
  readonly fill?: string;
  readonly stroke?: string;
  /** The `use` that stands directly for the element. */
  readonly use?: SvgElement;
}

export function readSvg(file: TextFile, options: ReadOptions): Content {
  const tree = parseSvg(file, options.onProgress);
  const content = new Content();
  content.frame = { kind: "plane", yDown: true };
  if (tree.hasUnreadRules)
    content.notice("Its style sheet hides parts by rules that are not read: they may be streets.");
  const { root } = tree;
  const [x = 0, y = 0, width, height] = numbersIn(root, "viewBox");
  const screen = { x: 300, y: 150 };
  const viewport = {
    x: width ?? lengthIn(root, "width", screen) ?? screen.x,
    y: height ?? lengthIn(root, "height", screen) ?? screen.y,
  };
  const painter = new Painter(tree, content, { x, y });
  painter.paint(root, { matrix: IDENTITY, viewport });
  painter.pen.finish();
  return content;
}

class Painter {
  readonly pen: Pen;
  private readonly tree: SvgTree;
  private readonly content: Content;
  private readonly corner: Point;
  /** The elements that are being painted, from the root down. */
  private readonly open = new Set<SvgElement>();
  private uses = 0;

  constructor(tree: SvgTree, content: Content, corner: Point) {
    this.tree = tree;
    this.content = content;
    this.corner = corner;
    this.pen = new Pen(content);
  }

  paint(element: SvgElement, outer: Context): void {
    const { name, attributes, line } = element;
    // An element that is used again is parsed again, at a cost that grows with its length.
    const length = this.uses > 0 ? Object.values(attributes).join("").length : 0;
    this.pen.spend(this.uses > 0 ? 3 + length / 16 : 1, line);
    if (name === "text") return this.content.leaveOut("text");
    if (name === "image") return this.content.leaveOut("picture");
    if (!(SHAPES.test(name) || GROUPS.test(name) || name === "use") || (name === "symbol" && !outer.use)) return;
    // Our own figures mark their legend, stars and guards.
    if (attributes["data-streets"] === "none") return;

    const style = styleOf(element, this.tree);
    if (style.display === "none" || parseFloat(style.opacity ?? "1") === 0) return this.content.leaveOut("hidden part");
    if (style.transform && style.transform !== "none") this.content.notice("Transforms given in CSS were not applied.");
    if (attributes["clip-path"] ?? attributes.mask) this.content.notice("Clipped and masked shapes were read whole.");
    const inherited = (key: "visibility" | "fill" | "stroke"): string | undefined =>
      style[key] === undefined || style[key] === "inherit" ? outer[key] : style[key];
    const context = {
      matrix: compose(outer.matrix, transformOf(element)),
      viewport: outer.viewport,
      visibility: inherited("visibility"),
      fill: inherited("fill"),
      stroke: inherited("stroke"),
    };
    if (SHAPES.test(name)) return this.paintShape(element, context);

    if (this.open.has(element)) throw new Refusal(`Line ${line}: <${name}> is used inside itself.`);
    if (this.open.size > MOST_DEPTH) {
      throw new Refusal(`Line ${line}: its parts are used in each other over ${MOST_DEPTH} deep, which is the limit.`);
    }
    this.open.add(element);
    if (name === "use") this.paintUse(element, context);
    else this.paintGroup(element, context, outer.use);
    this.open.delete(element);
  }

  private paintGroup(element: SvgElement, context: Context, use: SvgElement | undefined): void {
    const { name, children } = element;
    const hasViewport = (name === "svg" && element !== this.tree.root) || name === "symbol";
    const inner = hasViewport ? enterViewport(element, context, use) : context;
    const isOffered = (child: SvgElement): boolean =>
      !/^(title|desc|metadata|foreignObject)$/.test(child.name) && child.attributes.requiredExtensions === undefined;
    for (const child of name === "switch" ? children.filter(isOffered).slice(0, 1) : children) this.paint(child, inner);
  }

  private paintUse(use: SvgElement, context: Context): void {
    const key = Object.keys(use.attributes).find((name) => /(^|:)href$/.test(name));
    const address = (use.attributes.href ?? use.attributes[key ?? ""] ?? "").trim();
    if (!address.startsWith("#")) return this.content.leaveOut("part of another file", "parts of other files");
    const target = this.tree.byId.get(address.slice(1));
    if (!target) return this.content.leaveOut("use of a missing part", "uses of missing parts");
    const [x, y] = ["x", "y"].map((name) => lengthIn(use, name, context.viewport) ?? 0);
    this.uses++;
    this.paint(target, { ...context, matrix: compose(context.matrix, translation(x, y)), use });
    this.uses--;
  }

  private paintShape(shape: SvgElement, context: Context): void {
    const { matrix, viewport, visibility, fill, stroke } = context;
    // A shape that is given no paint at all is more likely a bare sketch than hidden.
    if (visibility === "hidden" || visibility === "collapse" || (fill === "none" && stroke === "none")) {
      return this.content.leaveOut("hidden part");
    }
    if (shape.name === "rect" && (stroke ?? "none") === "none" && this.fillsPage(shape, context)) {
      return this.content.leaveOut("background");
    }
    const outline = outlineOf(shape, viewport);
    if (outline)
      this.pen.draw(outline, matrix, shape.line, { name: shape.title ?? shape.attributes["inkscape:label"] });
  }

  private fillsPage(rect: SvgElement, { matrix, viewport }: Context): boolean {
    const [x, y, width, height] = ["x", "y", "width", "height"].map((key) => lengthIn(rect, key, viewport) ?? 0);
    const isUnmoved = matrix.every((value, index) => value === IDENTITY[index]);
    const startsAtCorner = x <= Math.max(0, this.corner.x) && y <= Math.max(0, this.corner.y);
    return isUnmoved && startsAtCorner && width >= viewport.x && height >= viewport.y;
  }
}

/** A nested `svg`, or a `symbol`, fits its `viewBox` into the box that it is given. */
function enterViewport(element: SvgElement, context: Context, use: SvgElement | undefined): Context {
  const { viewport } = context;
  const size = (key: string): number | null =>
    (use && lengthIn(use, key, viewport)) ?? lengthIn(element, key, viewport);
  const [width, height] = [size("width") ?? viewport.x, size("height") ?? viewport.y];
  const [x, y] = ["x", "y"].map((key) => lengthIn(element, key, viewport) ?? 0);
  const [left = 0, top = 0, boxWidth = width, boxHeight = height] = numbersIn(element, "viewBox");
  const fit = element.attributes.preserveAspectRatio ?? "";
  let [scaleX, scaleY] = boxWidth > 0 && boxHeight > 0 ? [width / boxWidth, height / boxHeight] : [0, 0];
  if (!fit.includes("none")) scaleX = scaleY = (fit.includes("slice") ? Math.max : Math.min)(scaleX, scaleY);
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const shiftX = x - left * scaleX + share("x") * (width - boxWidth * scaleX);
  const shiftY = y - top * scaleY + share("Y") * (height - boxHeight * scaleY);
  const matrix = compose(context.matrix, [scaleX, 0, 0, scaleY, shiftX, shiftY]);
  return { ...context, matrix, viewport: { x: boxWidth, y: boxHeight } };
}
