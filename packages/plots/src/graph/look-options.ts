import { type ColorLike, readColor } from "@claryplot/core";
import {
  type DashName,
  invalid,
  isRecord,
  listOf,
  type MarkerLike,
  type RawOptions,
  type Read,
  readBoolean,
  readDash,
  type Reader,
  type ReadersFor,
  readMarker,
  readNumber,
  readPointSize,
  readPositive,
  readText,
  readTruth,
} from "@claryplot/figure";
import { readMarkerArea } from "../marks/point.ts";
import {
  type ByVertex,
  type EdgeLabel,
  type EdgeLike,
  MOST_VERTICES,
  type Vertex,
} from "./graph.ts";
import { readVertexList, tableLike } from "./layout-options.ts";

/** An object or a Map from each colour to the things that have it. */
export type ByColor<Item> =
  Readonly<Record<string, Iterable<Item>>> | ReadonlyMap<ColorLike, Iterable<Item>>;

export interface LookOptions {
  /** Whether vertices show their names, or the text of each, with TeX between $ signs. Defaults to true, where they fit. */
  readonly vertexLabels?:
    boolean | ByVertex<string | number> | ((vertex: Vertex) => string | number);
  /** The square of a vertex's diameter, in points², for all or for each. Defaults to 200, and less in a crowd. */
  readonly vertexSize?: number | ByVertex<number>;
  /** A marker, for all vertices or for each. Defaults to "o". */
  readonly vertexShape?: MarkerLike | ByVertex<MarkerLike>;
  /** The colour of vertices that have no other. Defaults to "#fec7b8". */
  readonly vertexColor?: ColorLike;
  /** The vertices that have each colour. By default all have `vertexColor`. */
  readonly vertexColors?: ByColor<Vertex>;
  /** Sets of vertices, which take the colours of `rainbow`. `vertexColors` wins over it. Defaults to none. */
  readonly partition?: Iterable<Iterable<Vertex>>;
  /** Whether edges show their labels, with TeX between $ signs. Defaults to false. */
  readonly edgeLabels?: boolean;
  /** The colour behind edge labels, or "transparent". Defaults to the figure's background. */
  readonly edgeLabelsBackground?: ColorLike;
  /** The dashes of the edges. Defaults to "solid". */
  readonly edgeStyle?: DashName;
  /** The width of the edges, in points. Defaults to 1 for lines and 2 for arrows, and less in a crowd. */
  readonly edgeThickness?: number;
  /** The colour of edges that have no other. Defaults to black. */
  readonly edgeColor?: ColorLike;
  /** The edges that have each colour. A label picks among parallel edges. By default all have `edgeColor`. */
  readonly edgeColors?: ByColor<EdgeLike | readonly Vertex[]>;
  /** Whether edges with one label share a colour, or the colour of each label. `edgeColors` wins over it. Defaults to false. */
  readonly colorByLabel?:
    | boolean
    | Readonly<Record<string, ColorLike>>
    | ReadonlyMap<EdgeLabel, ColorLike>
    | ((label: EdgeLabel) => ColorLike);
  /** The radius of the smallest loop, in data units. Defaults to 0.075, or enough to clear its vertex. */
  readonly loopSize?: number;
  /** The gap between parallel edges, in data units. Defaults to 0.075, or enough to tell them apart. */
  readonly dist?: number;
  /** The most room that parallel edges take together, in data units. Defaults to 1.5. */
  readonly maxDist?: number;
  /** Whether vertices are large and white, for slides. Defaults to false. */
  readonly talk?: boolean;
  /** Whether the graph has a frame round it. Defaults to false. */
  readonly graphBorder?: boolean;
  /** Higher layers are painted later. Defaults to 6, above shapes and text. */
  readonly zorder?: number;
  /** Whether it is drawn: a condition on the parameters, such as "a > 0". Defaults to true. */
  readonly visible?: boolean | string;
}

/** One value for all the vertices, or values by their names. */
export type PerVertex<T> = { readonly all: T } | { readonly each: readonly [string, T][] };

function perVertex<T>(read: Reader<T>): Reader<PerVertex<T>> {
  return (value, name) => {
    if (name === "vertexSize" && Array.isArray(value))
      throw invalid(name, value, "a number, or an object by vertex, as in { a: 400 }");
    if (!isRecord(value)) return { all: read(value, name) };
    return { each: Object.entries(value).map(([key, own]) => [key, read(own, `${name}[${key}]`)]) };
  };
}

/** A switch, or what to look an answer up in. */
export type Lookup = boolean | RawOptions | ((key: EdgeLabel) => unknown);

function lookupOf(read: Reader<unknown>, wanted: string): Reader<Lookup> {
  return (value, name) => {
    if (typeof value === "boolean" || typeof value === "function") return value as Lookup;
    if (!isRecord(value)) throw invalid(name, value, `true, false, or ${wanted}`);
    for (const [key, own] of Object.entries(value)) read(own, `${name}[${key}]`);
    return value;
  };
}

export const LOOK_READERS = {
  vertexLabels: lookupOf(readText, "an object from vertices to their text"),
  vertexSize: perVertex(readMarkerArea),
  vertexShape: perVertex(readMarker),
  vertexColor: readColor,
  vertexColors: tableLike("{ red: [0, 1], blue: [2] }"),
  partition: listOf(readVertexList, MOST_VERTICES),
  edgeLabels: readBoolean,
  edgeLabelsBackground: readColor,
  edgeStyle: readDash,
  edgeThickness: readPointSize,
  edgeColor: readColor,
  edgeColors: tableLike("{ red: [[0, 1], [1, 2]] }"),
  colorByLabel: lookupOf(readColor, "an object from labels to colours"),
  loopSize: readPositive,
  dist: readPositive,
  maxDist: readPositive,
  talk: readBoolean,
  graphBorder: readBoolean,
  zorder: readNumber,
  visible: readTruth,
} satisfies ReadersFor<LookOptions>;

export type LookSettings = Read<typeof LOOK_READERS>;
