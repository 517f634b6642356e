import type { Slug } from "./catalogue";
import type { Lesson } from "./lesson";
import { BOUND } from "./texts/bound";
import { EASY_CASES } from "./texts/easy-cases";
import { GRAPH } from "./texts/graph";
import { GREEDY } from "./texts/greedy";
import { HARDNESS } from "./texts/hardness";
import { SET_COVER } from "./texts/set-cover";
import { STARS } from "./texts/stars";
import { TREES } from "./texts/trees";
import { VERTEX_COVER } from "./texts/vertex-cover";
import { WIDTH } from "./texts/width";

export const LESSONS: Readonly<Record<Slug, Lesson>> = {
  stars: STARS,
  graph: GRAPH,
  "set-cover": SET_COVER,
  "vertex-cover": VERTEX_COVER,
  bound: BOUND,
  greedy: GREEDY,
  "easy-cases": EASY_CASES,
  trees: TREES,
  hardness: HARDNESS,
  width: WIDTH,
};
