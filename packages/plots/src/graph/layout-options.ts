import { PlotError } from "@claryplot/core";
import {
  integerFrom,
  invalid,
  isList,
  isRecord,
  itemsOf,
  oneOf,
  type RawOptions,
  type Read,
  readBoolean,
  type Reader,
  type ReadersFor,
} from "@claryplot/figure";
import type { PointLike } from "../shared/points.ts";
import type { ByVertex, Vertex } from "./graph.ts";

const LAYOUTS = [
  "spring",
  "circular",
  "tree",
  "forest",
  "ranked",
  "acyclic",
  "planar",
  "graphviz",
] as const;

/** A way of placing a graph's vertices. */
export type LayoutName = (typeof LAYOUTS)[number];

/** The options of `graphLayout`, which `graphPlot` takes too. */
export interface LayoutOptions {
  /** How the vertices are placed. Defaults to `pos`, then `heights`, then the graph's own positions, then "spring". */
  readonly layout?: LayoutName;
  /** Where the vertices lie, or where springs start from. Springs place any that it leaves out. Defaults to the graph's own positions. */
  readonly pos?: ByVertex<PointLike>;
  /** How many rounds the springs get. Defaults to 50. */
  readonly iterations?: number;
  /** Whether springs lay out each connected component apart. Defaults to false. */
  readonly byComponent?: boolean;
  /** Whether springs relax the result of another layout. Defaults to false. */
  readonly spring?: boolean;
  /** Chooses among the pictures that springs, neato and fdp can give. Defaults to 0. */
  readonly seed?: number;
  /** For "ranked": the vertices at each height. Defaults to none. */
  readonly heights?:
    Readonly<Record<number, Iterable<Vertex>>> | ReadonlyMap<number, Iterable<Vertex>>;
  /** For "tree": the root. Defaults to the tree's centre. */
  readonly treeRoot?: Vertex;
  /** For "forest": roots. A tree with none of them hangs from its centre. Defaults to none. */
  readonly forestRoots?: Iterable<Vertex>;
  /** The way in which the branches of a tree grow; "top" is "up". Defaults to "down". */
  readonly treeOrientation?: "down" | "up" | "top" | "left" | "right";
  /** For "graphviz": its program. Defaults to "dot". */
  readonly prog?: "circo" | "dot" | "fdp" | "neato" | "twopi";
  /** Whether the edges are arrows. Defaults to what the graph says, or else to false. */
  readonly directed?: boolean;
  /** The dimension of the layout, which can only be 2. */
  readonly dim?: 2;
  /** Can only be false, since a graph never changes: `graphLayout` gives the positions. */
  readonly savePos?: false;
}

/** Its items are checked against the graph later. */
export function readVertexList(value: unknown, name: string): readonly unknown[] {
  if (!isList(value)) throw invalid(name, value, "a list of vertices");
  return Array.from(itemsOf(value, name));
}

/** An object or a Map, whose entries are checked against the graph later. */
export function tableLike(example: string): Reader<RawOptions> {
  return (value, name) => {
    if (isRecord(value)) return value;
    const wait = value instanceof Promise ? ", and await what is still a promise" : "";
    throw invalid(name, value, `an object or a Map, as in ${example}${wait}`);
  };
}

function readDimension(value: unknown, name: string): 2 {
  if (value === 3)
    throw new PlotError(
      "unsupported",
      `${name} is 3, but graphs are laid out in the plane only. Give 2, and lift it with plot3d().`,
    );
  return oneOf(2)(value, name);
}

function readSavePos(value: unknown, name: string): false {
  if (!readBoolean(value, name)) return false;
  const cure = "Take the positions from await graphLayout(graph, options), and give them as pos.";
  throw new PlotError("unsupported", `${name} is true, but a graph never changes. ${cure}`);
}

export const LAYOUT_READERS = {
  layout: oneOf(...LAYOUTS),
  pos: tableLike("{ a: [0, 0], b: [1, 2] }"),
  iterations: integerFrom(0, 100_000),
  byComponent: readBoolean,
  spring: readBoolean,
  seed: integerFrom(0, 2 ** 32),
  heights: tableLike('{ 0: ["a"], 1: ["b", "c"] }'),
  treeRoot: (vertex: unknown): unknown => vertex,
  forestRoots: readVertexList,
  treeOrientation: oneOf("down", "up", "top", "left", "right"),
  prog: oneOf("circo", "dot", "fdp", "neato", "twopi"),
  directed: readBoolean,
  dim: readDimension,
  savePos: readSavePos,
} satisfies ReadersFor<LayoutOptions>;

export const LAYOUT_DEFAULTS = {
  iterations: 50,
  byComponent: false,
  spring: false,
  seed: 0,
  treeOrientation: "down",
  prog: "dot",
} as const;

export type LayoutSettings = Read<typeof LAYOUT_READERS>;
