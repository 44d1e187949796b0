// The public API as plain data. Doc comments are Markdown, on one line.

export interface ApiOption {
  readonly name: string;
  /** As the source spells it. */
  readonly type: string;
  /** Its meaning, unit and default. */
  readonly doc: string;
  /** What follows "Defaults to" in `doc`, to the end of that sentence. */
  readonly default?: string;
  /** The interface that declares it. */
  readonly group: string;
}

/** An export, or a member of one. */
export interface ApiItem {
  readonly name: string;
  readonly kind:
    "function" | "class" | "interface" | "type" | "constant" | "namespace" | "method" | "property";
  /** One for each overload, such as `circle(center: PointLike, …): Graphics`. */
  readonly signatures: readonly string[];
  readonly doc: string;
  /** The keys of its `options` argument, less the show options. */
  readonly options: readonly ApiOption[];
  /** Whether that argument takes `Api.showOptions` too. */
  readonly takesShowOptions: boolean;
  /** The public members of a class, an interface or a namespace, with those that it inherits. */
  readonly members: readonly ApiItem[];
  /** The export for which this is another name. */
  readonly aliasOf?: string;
  /** The file that declares it, from the repository's root. */
  readonly file: string;
}

export interface Api {
  /** Values and types, in alphabetical order. */
  readonly exports: readonly ApiItem[];
  readonly showOptions: readonly ApiOption[];
  /** Types that the exports mention, but that cannot be imported. */
  readonly supportingTypes: readonly ApiItem[];
}
