// What is typed on the first page, read as plots and sliders, or as a Sage program.
import {
  evaluateConstant,
  freeNames,
  FUNCTION_NAMES,
  headOf,
  isCondition,
  looksLikeSymbol,
  readFormula,
} from "@claryplot/formula";

export interface Typed {
  text: string;
  from: string;
  to: string;
}

/** One call of a constructor. Its arguments are named as the element's attributes are. */
export interface Call {
  readonly kind: string;
  readonly args: Readonly<Record<string, string | readonly string[]>>;
  readonly options: Readonly<Record<string, string | number | boolean>>;
}

export interface Slider {
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

export interface Plots {
  readonly calls: readonly Call[];
  /** A slider, or the body of a function that the formulas call. */
  readonly params: Readonly<Record<string, Slider | string>>;
}

export type Sketch = Plots | { readonly program: string };

const SAGE =
  /^\s*(sage:|@interact|def |for |import |from )|\b(\w*plot\w*|var|show|line|points?|circle|disk|text|polygon|arrow|arc|ellipse|sphere|bar_chart|histogram|animate|\w*Graph|\w+[23]d)\s*\(/m;
const TURN = ["0", "2pi"];
const SLIDER_REACH = 5;
const SLOPE = /^(?:y\s*'|dy\s*\/\s*dx|\\frac\s*\{dy\}\s*\{dx\})\s*=(.+)$/s;
const DERIVATIVE = /^(?:y\s*=\s*)?(?:d\s*\/\s*dx|\\frac\s*\{d\}\s*\{dx\})(.+)$/s;
/** "x^2 for x > 0", or "x^2 {x > 0}". */
const RESTRICTED = /^(.+?)(?:\s(?:for|if|when|where)\s(.+)|\s*\\?\{([^{}:]*[<>≤≥][^{}:]*?)\\?\})$/s;
const INTERVAL = /^(?:[^xy<>≤≥]+[<≤]=?\s*)?x\s*[<>≤≥]=?[^xy<>≤≥]+$/;

/** Cuts at commas, semicolons and line ends that are outside all brackets. */
function itemsIn(text: string, areCoordinates = false): string[] {
  const items = [""];
  let depth = 0;
  // A comma between digits is a decimal one, unless it parts coordinates.
  for (const { 0: token, index } of text.matchAll(/\\(?:begin|end)|\\[,;]|[^]/g)) {
    if (/^([([{]|\\begin)$/.test(token)) depth++;
    if (/^([)\]}]|\\end)$/.test(token)) depth--;
    const isDecimal = !areCoordinates && /^\d,\d$/.test(text.slice(index - 1, index + 2));
    if (depth <= 0 && !isDecimal && /^[,;\n]$/.test(token)) items.push("");
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** The coordinates in "(cos(t), sin(t))". */
function coordinatesIn(item: string): string[] | undefined {
  const inner = /^(?:\\left)?\(([^]*?)(?:\\right)?\)$/.exec(item)?.[1];
  const parts = inner && itemsIn(`${item.slice(0, -1)},)`).length === 1 ? itemsIn(inner, true) : [];
  return parts.length === 2 || parts.length === 3 ? parts : undefined;
}

/** A short word with no meaning, such as "mx", is a product. A longer one is left for the library to refuse. */
function lettersIn(formula: string): string[] {
  return freeNames(formula, new Map(), "relation").flatMap((name) => {
    if (looksLikeSymbol(name)) return [name];
    const isProduct = /^\p{L}(\p{L}|\p{L}[xyt])$/u.test(name) && !FUNCTION_NAMES.includes(name);
    return isProduct ? [...name].filter((letter) => letter !== "e") : [];
  });
}

function restricted(formula: string): string {
  const [, value, worded, braced] = RESTRICTED.exec(formula) ?? [];
  return value ? `piecewise(${worded ?? braced}, ${value})` : formula;
}

/** Joins "x = cos(t)" to "y = sin(t)", and a function to an interval that follows it. */
function joined(items: readonly string[]): string[] {
  const all: string[] = [];
  for (const item of items) {
    const last = all.at(-1) ?? "";
    const [x, y] = [
      /^x\s*(?:\(t\))?\s*=(.*)/s.exec(last)?.[1],
      /^y\s*(?:\(t\))?\s*=(.*)/s.exec(item)?.[1],
    ];
    const isFunction =
      last !== "" &&
      !/[=<>≤≥y]/.test(last.slice(headOf(last)?.length)) &&
      /x/.test(last.slice(headOf(last)?.length));
    if (x && y && [x, y].some((one) => lettersIn(one).includes("t")))
      all[all.length - 1] = `(${x}, ${y})`;
    else if (isFunction && INTERVAL.test(item)) all[all.length - 1] += ` for ${item}`;
    else all.push(item);
  }
  return all;
}

class Reader {
  readonly calls: Call[] = [];
  readonly params: Record<string, Slider | string> = {};
  readonly #functions = new Set<string>();

  constructor(readonly range: readonly string[]) {}

  read(item: string): void {
    if (/\d%/.test(item)) throw new Error("Write a percentage as a decimal, such as 0.2 for 20%.");
    const [, slope] = SLOPE.exec(item) ?? [];
    if (slope) return this.#addPlane("plotSlopeField", slope.trim(), { extend: true });
    const [, derived] = DERIVATIVE.exec(item) ?? [];
    if (derived) return this.#readFunction(`diff(${derived.trim()}, x)`);
    const head = headOf(item);
    const body = restricted(item.slice(head?.length).trim());
    if (head && head.args.length > 0) {
      this.params[`${head.name}(${head.args.join(", ")})`] = body;
      this.#functions.add(head.name);
      this.#addSliders(this.#lettersIn(body), head.args);
      return this.#readFunction(`${head.name}(${head.args.join(", ")})`);
    }
    const coordinates = coordinatesIn(body);
    if (coordinates) return this.#readPath(coordinates, head?.name);
    const letters = head ? this.#lettersIn(body) : [];
    if (head && !letters.includes(head.name)) {
      if (head.name === "y") return this.#readFunction(body);
      if (head.name === "z") return this.#addPlane("plot3d", body, {});
      if (head.name === "r" && !letters.includes("x") && !("r" in this.params))
        return this.#readPolar(body);
      if (head.name !== "x" && looksLikeSymbol(head.name))
        return letters.length === 0
          ? this.#addSlider(head.name, evaluateConstant(body))
          : this.#readFunction(body);
    }
    if (/[=<>≤≥≠]|\\[lg]eq?\b|\\[lg]t\b/.test(item) && this.#isRelation(restricted(item)))
      return this.#readRelation(item);
    this.#readFunction(restricted(item));
  }

  /** With a function of the library's in place of each that was defined here, so that it parses by itself. */
  #selfContained(formula: string): string {
    return formula.replace(/(\p{L}[\p{L}\d_]*)'*\s*\(/gu, (call, name: string) =>
      this.#functions.has(name) ? "max(0, " : call,
    );
  }

  #lettersIn(formula: string): string[] {
    const letters = lettersIn(this.#selfContained(formula));
    const misused = letters.find((letter) => this.#functions.has(letter));
    if (misused)
      throw new Error(
        `${misused} is a function. Write ${misused}(x)^2 for its square, and x = ${misused}(y) for its inverse.`,
      );
    return letters;
  }

  /** A piecewise function has signs of order too. */
  #isRelation(item: string): boolean {
    return isCondition(
      readFormula(this.#selfContained(item), ["x", "y"], new Map(), "relation").expression,
    );
  }

  #readRelation(item: string): void {
    if (/[<>≤≥≠]|!=|\\[lg](eq?|t)\b/.test(item))
      return this.#addPlane("regionPlot", item, { extend: true, alpha: 0.4 });
    if (!this.#lettersIn(item).includes("z"))
      return this.#addPlane("implicitPlot", item, { extend: true });
    const { range } = this;
    this.#add("implicitPlot3d", { formula: item, xrange: range, yrange: range, zrange: range }, [
      "x",
      "y",
      "z",
    ]);
  }

  #readFunction(formula: string): void {
    const letters = this.#lettersIn(formula);
    if (letters.includes("y"))
      return this.#addPlane("contourPlot", formula, {
        extend: true,
        cmap: "viridis",
        colorbar: true,
      });
    if (letters.includes("z") && !letters.includes("x")) {
      const args = { formula, xrange: this.range, yrange: this.range };
      return this.#add("complexPlot", args, ["z"], {
        extend: true,
        contoured: true,
        aspectRatio: 1,
      });
    }
    const free = letters.filter((letter) => !(letter in this.params));
    const variable =
      ["x", "t", "theta"].find((name) => free.includes(name)) ??
      (this.calls.length === 0 ? free.at(-1) : undefined) ??
      "x";
    const xrange = variable === "x" ? this.range : [variable, ...this.range];
    this.#add("plot", { formula, xrange }, [variable], { extend: true });
  }

  #readPolar(formula: string): void {
    const variable = this.#lettersIn(formula).includes("t") ? "t" : "theta";
    this.#add("polarPlot", { formula, range: [variable, ...TURN] }, [variable]);
  }

  #readPath(formula: string[], label?: string): void {
    const isCurve = formula.some((one) => this.#lettersIn(one).includes("t"));
    if (!isCurve)
      return this.#add("point", { points: formula }, [], { size: 40, ...(label && { label }) });
    const kind = formula.length === 2 ? "parametricPlot" : "parametricPlot3d";
    this.#add(kind, { formula, range: ["t", ...TURN] }, ["t"]);
  }

  #addPlane(kind: string, formula: string, options: Call["options"]): void {
    this.#add(kind, { formula, xrange: this.range, yrange: this.range }, ["x", "y"], options);
  }

  #add(
    kind: string,
    args: Call["args"],
    variables: readonly string[],
    options: Call["options"] = {},
  ): void {
    this.#addSliders(
      [args.formula ?? args.points].flat().flatMap((one) => this.#lettersIn(one)),
      variables,
    );
    this.calls.push({ kind, args, options });
  }

  #addSliders(letters: readonly string[], variables: readonly string[]): void {
    for (const letter of letters)
      if (!variables.includes(letter) && !(letter in this.params)) this.#addSlider(letter, 1);
  }

  #addSlider(name: string, value: number): void {
    const reach = Math.max(SLIDER_REACH, 2 * Math.ceil(Math.abs(value)));
    this.params[name] = { value, min: -reach, max: reach };
  }
}

export function sketchOf({ text, from, to }: Typed): Sketch {
  if (SAGE.test(text)) return { program: text };
  const reader = new Reader([from, to]);
  for (const item of joined(itemsIn(text.replace(/\$+|\\[()[\]]/g, " ")))) reader.read(item);
  if (reader.calls.length === 0)
    throw new Error("Type a formula, such as sin(x) or x^2 + y^2 < 4.");
  return { calls: reader.calls, params: reader.params };
}
