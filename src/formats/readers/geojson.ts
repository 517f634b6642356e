// GeoJSON (RFC 7946), with the `crs` member of its 2008 draft, and the `streetguard` member of our own exports.
import { Refusal } from "../../common/refusal";
import { fromStored } from "../../drawing/schema";
import { Content, type Frame } from "../content";
import type { ReadOptions } from "../input";
import { labeller, noticeLevels, OSM_CREDIT } from "./attributes";
import { frameNamed, guessFrame, unknownSystem } from "./crs";
import { addGeometry, spotOf } from "./geometry";

type Members = Readonly<Record<string, unknown>>;

export function readGeoJson(json: object, options: ReadOptions): Content {
  const root = json as Members;
  const content = new Content();
  const labelOf = labeller(content);
  const features = featuresOf(root);
  for (const [index, feature] of features.entries()) {
    const place = (): string => `Feature ${index + 1}`;
    if (index % 10_000 === 0) options.onProgress?.(index / features.length);
    const { type, geometry, properties } = membersOf(feature);
    if (type !== "Feature" && geometry === undefined) {
      addGeometry(content, feature, {}, place);
      continue;
    }
    const label = labelOf(properties);
    // Guards and stars that we wrote are an answer, not a part of the drawing.
    const role = membersOf(properties).streetguard;
    if (role === "guard") content.planned.push(spotOf(membersOf(geometry).coordinates, label, place));
    else if (role === "forbidden") content.forbidden.push(spotOf(membersOf(geometry).coordinates, label, place));
    else if (role !== "star" && role !== "gap") addGeometry(content, geometry, label, place);
  }
  if (root.streetguard === undefined) {
    content.frame = frameOf(root, content, options);
    noticeLevels(content);
  } else {
    const stored = { ...membersOf(root.streetguard), format: "streetguard", streets: [] };
    const { name, width, join, unit, origin, yDown } = fromStored(stored);
    content.settings = { name, width, join, unit, origin, yDown };
    content.frame = { kind: origin ? "degrees" : "drawing" };
  }
  const credit = [root.attribution, root.copyright].find((value) => typeof value === "string");
  if (credit) content.settings.credit = /openstreetmap\.org/.test(credit) ? OSM_CREDIT : credit;
  return content;
}

function membersOf(value: unknown): Members {
  return typeof value === "object" && value !== null ? (value as Members) : {};
}

function featuresOf(root: Members): readonly unknown[] {
  if (Array.isArray(root) && root.every((item) => "type" in membersOf(item))) return root.flatMap(featuresOf);
  if (root.type === "Topology") throw new Refusal("It is TopoJSON. Convert it to GeoJSON.");
  if (Array.isArray(root.elements)) {
    throw new Refusal("It is OpenStreetMap data as JSON. Ask Overpass for [out:xml], or export GeoJSON.");
  }
  if (Array.isArray(root.features)) return root.features;
  if (root.type === "FeatureCollection") throw new Refusal('Its FeatureCollection has no list of "features".');
  if (typeof root.type === "string") return [root];
  throw new Refusal('It is JSON, but neither GeoJSON (with a "type") nor a Streetguard drawing (with a "format").');
}

function frameOf({ crs }: Members, content: Content, options: ReadOptions): Frame {
  const { name, code, href } = membersOf(membersOf(crs).properties);
  const given = [name, code, href, crs].find((value) => typeof value === "string" || typeof value === "number");
  const named = frameNamed(String(given ?? "CRS84"));
  if (!named) return guessFrame(content, options, { cause: unknownSystem(String(given)) });
  if (named.kind !== "degrees") return named;
  // Tools write WGS 84, or nothing, above coordinates that are anything but.
  return guessFrame(content, options, {
    cause: "Its coordinates are not longitude and latitude",
    expectsDegrees: true,
  });
}
