// What is typed on the first page, as a figure and as the code that embeds that figure.
import type { Graphics } from "@claryplot/sdk";
import type { Library } from "./library.ts";

export interface Sketch {
  kind: keyof typeof KINDS;
  formula: string;
  from: string;
  to: string;
}

/** `ranges` are the element's attributes; each takes the sketch's one range. */
export const KINDS = {
  plot: { label: "Graph", ranges: ["xrange"], options: { extend: true, gridlines: true } },
  polarPlot: { label: "Polar", ranges: ["range"], options: {} },
  implicitPlot: { label: "Equation", ranges: ["xrange", "yrange"], options: { extend: true } },
  contourPlot: {
    label: "Contours",
    ranges: ["xrange", "yrange"],
    options: { extend: true, cmap: "viridis", colorbar: true },
  },
  complexPlot: {
    label: "Complex",
    ranges: ["xrange", "yrange"],
    options: { extend: true, contoured: true, aspectRatio: 1 },
  },
};

export const SKETCHES: readonly Sketch[] = [
  { kind: "plot", formula: "gamma(x)", from: "-4.5", to: "4.5" },
  { kind: "plot", formula: "sin(x)/x", from: "-20", to: "20" },
  { kind: "plot", formula: "tan(x)", from: "-2pi", to: "2pi" },
  { kind: "plot", formula: "x sin(1/x)", from: "-0.4", to: "0.4" },
  { kind: "polarPlot", formula: "cos(7t/4)", from: "0", to: "8pi" },
  { kind: "implicitPlot", formula: "sin(x^2 + y^2) = cos(x y)", from: "-5", to: "5" },
  { kind: "contourPlot", formula: "sin(x) + cos(x y)", from: "-3", to: "3" },
  { kind: "complexPlot", formula: "(z^5 - 1)/z^2", from: "-2", to: "2" },
];

function optionsOf({ kind }: Sketch): object {
  return { ...KINDS[kind].options, stylesheet: "auto" };
}

function argumentsOf({ kind, formula, from, to }: Sketch): unknown[] {
  const range = [from, to].map((end) => (/^-?\d+(\.\d+)?$/.test(end) ? Number(end) : end));
  return [formula, ...KINDS[kind].ranges.map(() => range)];
}

export function figureOf(sketch: Sketch, library: Library): Graphics {
  const construct = library[sketch.kind] as (...values: unknown[]) => Graphics;
  return construct(...argumentsOf(sketch), optionsOf(sketch));
}

function literal(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(literal).join(", ")}]` : JSON.stringify(value);
}

export function callOf(sketch: Sketch): string {
  const options = Object.entries(optionsOf(sketch)).map(
    ([name, value]) => `  ${name}: ${literal(value)},\n`,
  );
  return `${sketch.kind}(${argumentsOf(sketch).map(literal).join(", ")}, {\n${options.join("")}})`;
}

export function javaScriptOf(sketch: Sketch): string {
  return `import { ${sketch.kind} } from "claryplot";\n\n${callOf(sketch)}.show(document.body);`;
}

function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The result is ASCII, so it reads the same in a page that declares no encoding. */
function attribute([name, value]: [string, unknown]): string {
  if (value === true) return kebab(name);
  const text = String(value).replace(/[&"]|[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`);
  return `${kebab(name)}="${text}"`;
}

export function htmlOf(sketch: Sketch, scriptAddress: string): string {
  const { kind, formula, from, to } = sketch;
  const ranges = KINDS[kind].ranges.map((name) => [name, `${from}, ${to}`]);
  const lines = [
    kind === "plot" ? { formula } : { kind: kebab(kind), formula },
    Object.fromEntries(ranges),
    optionsOf(sketch),
  ].map((values) => `  ${Object.entries(values).map(attribute).join(" ")}\n`);
  return `<script src="${scriptAddress}"></script>\n<clary-plot\n${lines.join("")}></clary-plot>`;
}
