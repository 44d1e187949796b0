// What a program can hold. None of these gives it a way to a JavaScript object: members are looked up in tables.
import type { Expression } from "@claryplot/formula";
import type { AnyFigure, Color, colormaps, Interaction } from "@claryplot/sdk";

/** An integer is a bigint, a float a number, a list an array, and None is null. */
export type Value =
  | null
  | boolean
  | bigint
  | number
  | string
  | Value[]
  | Fraction
  | ComplexNumber
  | Symbolic
  | Tuple
  | Dict
  | Range
  | Stream
  | Slice
  | Vector
  | Matrix
  | Callable
  | Module
  | Paint
  | Plot
  | Network
  | Widget
  | Exception;

/** A step that yields nothing only lets others have a turn. */
export type Run<Result> = Generator<{ readonly item: Value } | undefined, Result, undefined>;

export type Named = ReadonlyMap<string, Value>;

/** Counted from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** In lowest terms, with a denominator above 1. */
export class Fraction {
  constructor(
    readonly top: bigint,
    readonly bottom: bigint,
  ) {}
}

export class ComplexNumber {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
}

export class Symbolic {
  /** `parameters` are those of a definition such as f(x, y) = x*y. */
  constructor(
    readonly tree: Expression,
    readonly parameters?: readonly string[],
  ) {}
}

export class Tuple {
  constructor(readonly items: readonly Value[]) {}
}

/** A set is a dictionary whose values do not matter. */
export class Dict {
  /** By the text that equal keys share. */
  readonly entries = new Map<string, readonly [key: Value, value: Value]>();
  constructor(readonly isSet = false) {}
}

export class Range {
  constructor(
    readonly start: bigint,
    readonly step: bigint,
    readonly length: number,
  ) {}
}

/** A generator or an iterator. */
export class Stream {
  isRunning = false;
  constructor(readonly steps: Run<unknown>) {}
}

export class Slice {
  constructor(readonly parts: readonly Value[]) {}
}

export class Vector {
  constructor(
    readonly items: Value[],
    readonly parameters?: readonly string[],
  ) {}
}

export class Matrix {
  isSparse = false;
  /** Whether it stands for an array of numpy's, whose columns are flat. */
  isArray = false;
  subdivisions: Value = null;
  constructor(readonly rows: Value[][]) {}
}

export class Callable {
  /** Such as the `options` of a constructor. */
  readonly members = new Map<string, Value>();
  /** Tells a program's own functions apart as keys, since many may share a name. */
  serial?: number;
  /** The names and the defaults of a program's own function. */
  parameters?: ReadonlyMap<string, Value | undefined>;
  constructor(
    readonly name: string,
    readonly run: (args: readonly Value[], named: Named) => Run<Value>,
  ) {}
}

export class Module {
  constructor(
    readonly name: string,
    readonly members: Named,
  ) {}
}

/** A colour or a colour map. */
export class Paint {
  constructor(readonly paint: Color | (typeof colormaps)["gray"]) {}
}

/** Sage's setters change a figure, and ours never change, so this holds the latest. */
export class Plot {
  /** The two sides of a sum. */
  terms?: readonly [Plot, Plot];
  /** Whether it was taken from a figure by its index. Its own items are then its points. */
  isPart = false;
  /** The points of a curve, which are found only if they are asked for. */
  sample?: () => readonly (readonly number[])[];
  /** Draws a graph again, with more options. */
  restyle?: (options: Named) => AnyFigure;
  constructor(public figure: AnyFigure | Interaction) {}
}

export type Edge = [tail: Value, head: Value, label: Value];

/** A graph of vertices and edges. */
export class Network {
  readonly vertices = new Dict(true);
  edges: Edge[] = [];
  positions: Value = null;
  hasLoops = false;
  hasMultipleEdges = false;
  constructor(readonly isDirected: boolean) {}
}

/** A control of @interact: its parameters for an argument's name, and the argument that their values give. */
export class Widget {
  constructor(
    readonly params: (name: string, label: string) => Record<string, unknown>,
    readonly read: (values: readonly (number | string)[]) => Value,
    readonly label?: string,
  ) {}
}

export class Exception {
  constructor(
    readonly type: string,
    readonly message: string,
  ) {}
}

export function isPicture(value: Value): value is Plot | Network {
  return value instanceof Plot || value instanceof Network;
}

const TYPE_NAMES = new Map<unknown, string>([
  [Array, "a list"],
  [Fraction, "a fraction"],
  [ComplexNumber, "a complex number"],
  [Symbolic, "an expression"],
  [Tuple, "a tuple"],
  [Range, "a range"],
  [Stream, "a generator"],
  [Slice, "a slice"],
  [Vector, "a vector"],
  [Matrix, "a matrix"],
  [Callable, "a function"],
  [Paint, "a colour"],
  [Plot, "a figure"],
  [Network, "a graph"],
  [Widget, "a control"],
  [Exception, "an exception"],
]);

/** As it reads in a message. */
export function typeOf(value: Value | undefined): string {
  if (value === null || value === undefined) return "None";
  if (typeof value === "boolean") return "a truth value";
  if (typeof value === "bigint") return "an integer";
  if (typeof value !== "object") return `a ${typeof value}`;
  if (value instanceof Dict) return value.isSet ? "a set" : "a dictionary";
  if (value instanceof Module) return value.name;
  return TYPE_NAMES.get(value.constructor) ?? "a value";
}
