// The whole map, bottom to top: paper, picture, grid, streets, marks, overlay.
import { starColour, type Theme } from "../../common/theme";
import { toPixel, type View, visibleBox } from "../../editor/camera";
import { gridStep } from "../../editor/grid";
import type { Overlay, Tone } from "../../editor/state";
import { type Detail, detailOf } from "./detail";
import { paintMarks } from "./paint-marks";
import { paintStreets, type Part } from "./paint-streets";
import { mix, type Painting, Pen } from "./pen";
import type { Scene } from "./scene";
import { drawGuard } from "./symbols";

function paintPicture({ context, view }: Pen, { drawing: { picture }, image }: Scene): void {
  if (!picture || !image) return;
  const { left, top } = toPixel(view, picture);
  context.globalAlpha = picture.opacity;
  context.drawImage(image, left, top, picture.width * view.camera.scale, picture.height * view.camera.scale);
  context.globalAlpha = 1;
}

/** Lines one device pixel wide and on whole device pixels, every fifth a little stronger. */
function paintGrid({ context, view }: Pen, { theme }: Scene): void {
  const step = gridStep(view.camera.scale);
  const ratio = context.getTransform().a;
  const { minX, minY, maxX, maxY } = visibleBox(view);
  const { width, height } = view.viewport;
  const [minor, major] = [mix(theme.background, theme.grid, 0.5), theme.grid];
  const crisp = (pixels: number): number => Math.floor(pixels * ratio) / ratio;
  for (const strong of [false, true]) {
    context.fillStyle = strong ? major : minor;
    for (let column = Math.ceil(minX / step); column * step <= maxX; column++) {
      const { left } = toPixel(view, { x: column * step, y: 0 });
      if ((column % 5 === 0) === strong) context.fillRect(crisp(left), 0, 1 / ratio, height);
    }
    for (let row = Math.ceil(minY / step); row * step <= maxY; row++) {
      const { top } = toPixel(view, { x: 0, y: row * step });
      if ((row % 5 === 0) === strong) context.fillRect(0, crisp(top), width, 1 / ratio);
    }
  }
}

function toneColour(theme: Theme, tone: Tone): string {
  if (typeof tone === "number") return starColour(theme, tone);
  return tone === "muted" ? theme.street : theme[tone];
}

function* paintOverlay(pen: Pen, theme: Theme, { strokes, dots, labels }: Overlay, detail: Detail): Painting {
  const width = Math.max(3, detail.lineWidth * 1.5);
  yield* pen.strokeInSteps(pen.linesOf(strokes), { colour: theme.background, width: width + 3 });
  // Runs of one look, in the order given, since a later stroke is meant to lie on an earlier one.
  for (let first = 0, last = 0; first < strokes.length; first = last) {
    const { tone, dashed } = strokes[first];
    while (last < strokes.length && strokes[last].tone === tone && strokes[last].dashed === dashed) last++;
    const look = dashed ? ({ width: width * 0.6, dash: [width * 1.5, width], cap: "butt" } as const) : { width };
    const lines = pen.linesOf(strokes.slice(first, last));
    yield* pen.strokeInSteps(lines, {
      ...look,
      colour: toneColour(theme, tone),
      ...(tone === "muted" && { width: 2 }),
    });
  }
  for (const dot of dots) {
    const [at, colour] = [pen.pixelOf(dot), toneColour(theme, dot.tone)];
    if (!at) continue;
    if (dot.shape === "guard") drawGuard(pen, theme, at, "chosen", colour, detail.guardRadius);
    else if (dot.shape === "ring") pen.shape("circle", at, detail.guardRadius + 5, { outline: colour, width: 2.5 });
    else pen.shape("circle", at, detail.guardRadius * 0.75, { fill: colour, outline: theme.background });
    yield;
  }
  for (const label of labels) {
    const at = pen.pixelOf(label);
    const colour =
      label.tone === "muted" ? theme.textMuted : label.tone === undefined ? theme.text : toneColour(theme, label.tone);
    if (at) pen.label(at, label.text, 15, colour, theme.background);
  }
}

/** Some of the streets with their marks, on top of what is there. */
export function* paintPart(context: CanvasRenderingContext2D, view: View, scene: Scene, part: Part): Painting {
  const pen = new Pen(context, view, scene.drawing.width * view.camera.scale);
  const detail = detailOf(scene, view.camera.scale);
  yield* paintStreets(pen, scene, detail, part);
  yield* paintMarks(pen, scene, detail, part);
}

export function paintPaper(context: CanvasRenderingContext2D, view: View, { theme }: Scene): void {
  context.fillStyle = theme.background;
  context.fillRect(0, 0, view.viewport.width + 1, view.viewport.height + 1);
}

export function* paintMap(context: CanvasRenderingContext2D, view: View, scene: Scene, part: Part): Painting {
  const pen = new Pen(context, view);
  paintPaper(context, view, scene);
  if (scene.grid) paintGrid(pen, scene);
  paintPicture(pen, scene);
  yield* paintPart(context, view, scene, part);
  if (scene.overlay) yield* paintOverlay(pen, scene.theme, scene.overlay, detailOf(scene, view.camera.scale));
}
