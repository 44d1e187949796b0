// A kind of plot: its arguments, its options and how it builds primitives from them.
import type { ParamValues } from "@claryplot/formula";
import type { Settings } from "../options/settings.ts";
import type { RawOptions, Read, ReaderTable } from "../options/table.ts";
import type { CopyRule } from "./copy.ts";
import type { Primitive } from "./primitive.ts";

/** A primitive, less what is the same for all. */
export type PrimitiveBody = Omit<Primitive, "kind" | "options">;

export interface KindCall<Table extends ReaderTable, Defaulted extends keyof Table> {
  /** The recipe's own copies, which a primitive may keep but must not change. */
  readonly args: readonly unknown[];
  /** Its own options, tidied. Those with a default are always there. */
  readonly options: Read<Table> & Required<Pick<Read<Table>, Defaulted>>;
  /** The show options that came with the call. */
  readonly show: Omit<Settings, "params">;
  /** The figure's parameters. The plot is built again when one that it read here changes, so read them now. */
  readonly params: ParamValues;
  /** The same, with those that formulas do not see. */
  readonly allParams: ParamValues;
}

export interface Kind<
  Table extends ReaderTable = ReaderTable,
  Defaulted extends keyof Table = never,
> {
  readonly name: string;
  /** The names of the arguments before the options; last ones that end in "?" may be left out. */
  readonly parameters: readonly string[];
  readonly readers: Table;
  /** As a user would write them. */
  readonly defaults: Readonly<Record<Defaulted, unknown>>;
  /** Defaults that `options` lists but `build` works out, such as a colour that the stylesheet may change. */
  readonly implied?: RawOptions;
  /** Defaults for show options, such as a shape's aspect ratio. */
  readonly show?: RawOptions;
  /** Defaults for show options that follow from its own. */
  showFor?(options: RawOptions): RawOptions;
  /** Whether it takes a turn in the palette even with no legend label. */
  readonly isSeries?: boolean;
  /** Whether it makes a figure in space. */
  readonly isSpatial?: boolean;
  /** The kind that some arguments call for in its place, as points of three coordinates do. */
  instead?(args: readonly unknown[]): Kind | undefined;
  /** Copies the objects among its arguments that need more than a copy of their own fields. */
  readonly copy?: CopyRule;
  build(call: KindCall<Table, Defaulted>): readonly PrimitiveBody[];
}

/** Infers the types of the options that `build` receives. */
export function defineKind<Table extends ReaderTable, Defaulted extends keyof Table = never>(
  kind: Kind<Table, Defaulted>,
): Kind {
  return kind as Kind;
}
