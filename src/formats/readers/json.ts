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
/** Beside its streets, a file of ours has their stretches again in each star, or its lists of spots. */
const OWN_STEPS_A_STREET = 3;

/** One value a line, as in a GeoJSON sequence, gives a list. */
export async function parseJson(given: string): Promise<object> {
  // The fence that text keeps when it is copied from a chat.
  const whole = given.trimStart().startsWith("```") ? given.replace(/```\w*/g, "") : given;
  const starts = measure(whole);
  const values: object[] = [];
  for (const [index, start] of [0, ...starts.slice(1)].entries()) {
    const text = whole.slice(start, starts[index + 1]);
    try {
      values.push(JSON.parse(text));
    } catch {
      values.push(await parseLeniently(whole, start, text));
    }
  }
  return values.length === 1 ? values[0] : values;
}

/** Refuses what would not fit in memory, and finds where each outermost value starts. */
function measure(text: string): number[] {
  const starts: number[] = [];
  let [depth, containers, values, steps] = [0, 0, 0, 0];
  const mostSteps = LIMITS.streets * (text.slice(0, 1024).includes('"streetguard"') ? OWN_STEPS_A_STREET : 1);
  // A step from one position to the next is a street. It reads `],[` and then a number.
  let matched = 0;
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter <= " ") continue;
    if (letter === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (letter === "/" && text[at + 1] === "*") {
      at = text.indexOf("*/", at + 2) + 1 || text.length;
    } else if (letter === "/") {
      while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
    } else if (letter === "[" || letter === "{") {
      if (depth === 0 && starts.push(at) > LIMITS.streets) throw tooMany(LIMITS.streets, "features");
      if (++depth > MOST_DEPTH) {
        throw new Refusal(`Line ${lineAt(text, at)}: it is nested more than ${MOST_DEPTH} deep, which is the limit.`);
      }
      if (++containers > MOST_CONTAINERS) throw tooMany(MOST_CONTAINERS, "lists and objects");
    } else if (letter === "]" || letter === "}") depth--;
    else if (letter === "," && ++values > MOST_VALUES) throw tooMany(MOST_VALUES, "values");
    if (matched === 3 && letter >= "-" && letter <= "9" && ++steps > mostSteps) throw tooManyStreets();
    matched = letter === "]" ? 1 : letter === "],["[matched] ? matched + 1 : 0;
  }
  return starts;
}

function tooMany(most: number, what: string): Refusal {
  return new Refusal(`Its JSON has more than ${grouped(most)} ${what}, which is the limit.`);
}

/** Forgives comments and trailing commas. It also finds the place of an error, which not every engine tells. */
async function parseLeniently(whole: string, start: number, text: string): Promise<object> {
  const { parse, visit } = await import("jsonc-parser");
  const lenient = { allowTrailingComma: true };
  const onError = (_code: number, offset: number): never => {
    throw errorAt(whole, start + offset);
  };
  visit(text, { onError }, lenient);
  return parse(text, [], lenient);
}

function errorAt(whole: string, at: number): Refusal {
  const rest = whole.slice(at, at + 200).trimEnd();
  const place = `Line ${lineAt(whole, at)}, column ${at - whole.lastIndexOf("\n", at - 1)}`;
  if (/^("[^"\n]*|[\w.-]*)$/.test(rest)) return new Refusal(`${place}: the JSON ends too soon. The file is cut short.`);
  return new Refusal(`${place}: the JSON is not valid at ${quoted(rest.split("\n")[0])}.`);
}
