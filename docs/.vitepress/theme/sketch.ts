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

/** Cuts at commas, semicolons and line ends that are outside all brackets. */
function itemsIn(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/\\(?:begin|end)|\\[,;]|[^]/g)) {
    if (/^([([{]|\\begin)$/.test(token)) depth++;
    if (/^([)\]}]|\\end)$/.test(token)) depth--;
    if (depth <= 0 && /^[,;\n]$/.test(token)) items.push("");
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** The coordinates in "(cos(t), sin(t))". */
function coordinatesIn(item: string): string[] | undefined {
  const inner = /^(?:\\left)?\(([^]*?)(?:\\right)?\)$/.exec(item)?.[1];
  const parts = inner && itemsIn(`${item.slice(0, -1)},)`).length === 1 ? itemsIn(inner) : [];
  return parts.length === 2 || parts.length === 3 ? parts : undefined;
}

/** A short word with no meaning, such as "mx", is a product. A longer one is left for the library to refuse. */
function lettersIn(formula: string): string[] {
  return freeNames(formula, new Map(), "relation").flatMap((name) => {
    if (looksLikeSymbol(name)) return [name];
    const isProduct =
      /^\p{L}{2,3}$/u.test(name) &&
      !FUNCTION_NAMES.some((one) => one.startsWith(name) && name.length > 2);
    return isProduct ? [...name].filter((letter) => letter !== "e") : [];
  });
}

class Reader {
  readonly calls: Call[] = [];
  readonly params: Record<string, Slider | string> = {};
  readonly #functions = new Set<string>();

  constructor(readonly range: readonly string[]) {}

  read(item: string): void {
    const head = headOf(item);
    const body = item.slice(head?.length).trim();
    if (head && head.args.length > 0) {
      this.params[`${head.name}(${head.args.join(", ")})`] = body;
      this.#functions.add(head.name);
      this.#addSliders(this.#lettersIn(body), head.args);
      return this.#readFunction(`${head.name}(${head.args.join(", ")})`);
    }
    const coordinates = coordinatesIn(item);
    if (coordinates) return this.#readPath(coordinates);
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
    if (/[=<>≤≥≠]|\\[lg]eq?\b|\\[lg]t\b/.test(item) && this.#isRelation(item))
      return this.#readRelation(item);
    this.#readFunction(item);
  }

  /** With a function of the library's in place of each that was defined here, so that it parses by itself. */
  #selfContained(formula: string): string {
    return formula.replace(/(\p{L}[\p{L}\d_]*)'*\s*\(/gu, (call, name: string) =>
      this.#functions.has(name) ? "max(0, " : call,
    );
  }

  #lettersIn(formula: string): string[] {
    return lettersIn(this.#selfContained(formula));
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

  #readPath(formula: string[]): void {
    const isCurve = formula.some((one) => this.#lettersIn(one).includes("t"));
    if (!isCurve) return this.#add("point", { points: formula }, [], { size: 40 });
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
  for (const item of itemsIn(text.replace(/\$+|\\[()[\]]/g, " "))) reader.read(item);
  if (reader.calls.length === 0)
    throw new Error("Type a formula, such as sin(x) or x^2 + y^2 < 4.");
  return { calls: reader.calls, params: reader.params };
}
