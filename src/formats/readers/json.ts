// JSON, measured before it is parsed, with errors that name the line.
import { LIMITS } from "../../common/limits";
import { Refusal } from "../../common/refusal";
import { grouped } from "../../common/words";
import { quoted, tooManyStreets } from "../content";
import { lineAt } from "../text";

const MOST_DEPTH = 100;
/** A million streets, each a feature with a dozen properties, stay below these. */
const MOST_CONTAINERS = 8_000_000;
const MOST_VALUES = 24_000_000;
/** Our own GeoJSON has a street's stretch again in each star that holds it. */
const MOST_STEPS = 3 * LIMITS.streets;

/** One value a line, as in a GeoJSON sequence, gives a list. */
export async function parseJson(whole: string): Promise<object> {
  const starts = measure(whole);
  const values: object[] = [];
  for (const [index, start] of starts.entries()) {
    const text = whole.slice(index > 0 ? start : 0, starts[index + 1]);
    try {
      values.push(JSON.parse(text));
    } catch {
      throw await explain(whole, index > 0 ? start : 0, text);
    }
  }
  return values.length === 1 ? values[0] : values;
}

/** Refuses what would not fit in memory, and finds where each outermost value starts. */
function measure(text: string): number[] {
  const starts: number[] = [];
  let [depth, containers, values, steps] = [0, 0, 0, 0];
  // The last two characters that matter, to see a position that follows a position: `],[`.
  let [last, beforeLast] = ["", ""];
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter <= " ") continue;
    if (letter === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (letter === "[" || letter === "{") {
      if (depth === 0) starts.push(at);
      if (++depth > MOST_DEPTH) {
        throw new Refusal(`Line ${lineAt(text, at)}: it is nested more than ${MOST_DEPTH} deep, which is the limit.`);
      }
      if (++containers > MOST_CONTAINERS) throw tooMany(MOST_CONTAINERS, "lists and objects");
      if (letter === "[" && last === "," && beforeLast === "]" && ++steps > MOST_STEPS) throw tooManyStreets();
    } else if (letter === "]" || letter === "}") depth--;
    else if (letter === "," && ++values > MOST_VALUES) throw tooMany(MOST_VALUES, "values");
    beforeLast = last;
    last = letter;
  }
  return starts;
}

function tooMany(most: number, what: string): Refusal {
  return new Refusal(`Its JSON has more than ${grouped(most)} ${what}, which is the limit.`);
}

/** The engines' own messages differ, and not all give a place. */
async function explain(whole: string, start: number, text: string): Promise<Refusal> {
  const { visit } = await import("jsonc-parser");
  let at = 0;
  try {
    const onError = (_code: number, offset: number): never => {
      at = start + offset;
      throw new SyntaxError();
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first error is the one to tell.
  }
  const rest = whole.slice(at, at + 200).trimEnd();
  const place = `Line ${lineAt(whole, at)}, column ${at - whole.lastIndexOf("\n", at - 1)}`;
  if (/^("[^"\n]*|[\d.-]*)$/.test(rest)) return new Refusal(`${place}: the JSON ends too soon. The file is cut short.`);
  return new Refusal(`${place}: the JSON is not valid at ${quoted(rest.split("\n")[0])}.`);
}
