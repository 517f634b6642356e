// OpenStreetMap XML, from the website, Overpass or JOSM. Nodes may come before or after their ways, or inside them.
import { Refusal } from "../../common/refusal";
import { oneLine, quoted, type Content } from "../content";
import type { ReadOptions } from "../input";
import type { TextFile } from "../text";
import { OSM_KEYS, OsmStreets, type Tags } from "./osm";
import { DECIMAL } from "./plain";
import { parseXml } from "./xml";

export function readOsmXml(file: TextFile, options: ReadOptions): Content {
  const streets = new OsmStreets(options);
  /** `id, lon, lat` for each. */
  const nodes: number[] = [];
  let way: { references: number[]; tags: Record<string, string | undefined> } | null = null;
  let inRemark = false;

  function open(name: string, attributes: Tags, line: number): void {
    const number = (key: string, most: number = Number.MAX_SAFE_INTEGER): number => {
      const text = attributes[key]?.trim();
      if (text === undefined) throw new Refusal(`Line ${line}: <${name}> has no "${key}".`);
      if (DECIMAL.test(text) && Math.abs(Number(text)) <= most) return Number(text);
      throw new Refusal(`Line ${line}: ${quoted(text)} is not a valid "${key}".`);
    };
    const addNode = (id: number): number => nodes.push(id, number("lon", 180), number("lat", 90));
    if (attributes.action === "delete" || attributes.visible === "false") return;
    inRemark = name === "remark";
    if (name === "node") addNode(number("id"));
    else if (name === "way") way = { references: [], tags: {} };
    else if (way && name === "nd") {
      // Overpass leaves out the ids on request, so those nodes get ones that no file has.
      const id = attributes.ref === undefined && attributes.lat !== undefined ? nodes.length + 0.5 : number("ref");
      way.references.push(id);
      if (attributes.lat !== undefined) addNode(id);
    } else if (way && name === "tag" && attributes.k !== undefined && OSM_KEYS.has(attributes.k)) {
      way.tags[attributes.k] = attributes.v;
    }
  }

  function close(name: string): void {
    inRemark = false;
    if (name !== "way" || !way) return;
    streets.addWay(way.references, way.tags);
    way = null;
  }

  function text(remark: string): void {
    if (inRemark && remark.includes("error")) {
      throw new Refusal(`The server stopped before the map was complete: ${oneLine(remark.slice(0, 200))}`);
    }
  }

  parseXml(file, { open, close, text }, options.onProgress);
  for (let i = 0; i < nodes.length; i += 3) streets.addNode(nodes[i], nodes[i + 1], nodes[i + 2]);
  return streets.finish();
}
