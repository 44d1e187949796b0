// A sketch as a figure, and as the code that draws that same figure.
import type { Graphics } from "@claryplot/sdk";
import type { Figure } from "../examples/run.ts";
import type { Library } from "./library.ts";
import type { Call, Plots, Sketch } from "./sketch.ts";

function optionsOf({ calls, params }: Plots): Record<string, unknown> {
  const isPlain = calls.every(({ kind }) => !/contour|complex|3d/.test(kind));
  return {
    stylesheet: "auto",
    ...(isPlain && { gridlines: true }),
    ...(Object.keys(params).length > 0 && { params }),
  };
}

function argumentsOf({ args, options }: Call): unknown[] {
  const values = Object.values(args).map((value) =>
    typeof value === "string"
      ? value
      : value.map((one) => (/^-?\d+(\.\d+)?$/.test(one) ? Number(one) : one)),
  );
  return Object.keys(options).length > 0 ? [...values, options] : values;
}

export async function figureOf(sketch: Sketch, library: Library): Promise<Figure> {
  if ("program" in sketch) {
    const { figures, output } = await library.runSage(sketch.program);
    const figure = figures.at(-1);
    if (!figure) throw new Error("The program shows no figure. End it with one, or call show().");
    return figure.with({ stylesheet: "auto", caption: output.trim() || undefined });
  }
  const plots = sketch.calls.map((call): Graphics =>
    Reflect.get(library, call.kind)(...argumentsOf(call)),
  );
  return library.graphics(plots).with(optionsOf(sketch));
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(
    ([key, one]) => `${/^\w+$/.test(key) ? key : literal(key)}: ${literal(one)}`,
  );
  return `{ ${fields.join(", ")} }`;
}

/** In the sketch's own language, for a cell of the notebook. */
export function cellOf(sketch: Sketch): string {
  if ("program" in sketch) return sketch.program;
  const [first, ...others] = sketch.calls.map(
    (call) => `${call.kind}(${argumentsOf(call).map(literal).join(", ")})`,
  );
  return `${first}${others.map((call) => `\n  .add(${call})`).join("")}\n  .with(${literal(optionsOf(sketch))})`;
}

export function javaScriptOf(sketch: Sketch): string {
  if ("program" in sketch) {
    const text = sketch.program.replace(/[\\`]|\$\{/g, "\\$&");
    return `import { runSage } from "claryplot/sage";\n\nconst { figures } = await runSage(\`\n${text}\n\`);\nfigures.at(-1).show(document.body, { stylesheet: "auto" });`;
  }
  const kinds = [...new Set(sketch.calls.map(({ kind }) => kind))];
  return `import { ${kinds.join(", ")} } from "claryplot";\n\n${cellOf(sketch)}\n  .show(document.body);`;
}

function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** The result is ASCII, so it reads the same in a page that declares no encoding. */
function attributesOf(values: object): string {
  const written = Object.entries(values).map(([name, value]) => {
    if (value === true) return kebab(name);
    const text = [value]
      .flat()
      .join(", ")
      .replace(/[&"]|[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`);
    return `${kebab(name)}="${text}"`;
  });
  return written.join(" ");
}

function childrenOf(sketch: Sketch): string[] {
  if ("program" in sketch)
    return [
      `<script type="text/x-sage">\n${sketch.program.replace(/<(?=\/script|!--)/gi, "\\x3c")}\n  </script>`,
    ];
  const params = Object.entries(sketch.params).map(([name, param]) => {
    const fields = typeof param === "string" ? { value: param } : param;
    return `<clary-param ${attributesOf({ name, ...fields })}></clary-param>`;
  });
  const plots = sketch.calls.map(({ kind, args, options }) => {
    const own = { ...(kind !== "plot" && { kind: kebab(kind) }), ...args, ...options };
    return `<clary-plot ${attributesOf(own)}></clary-plot>`;
  });
  return [...params, ...plots];
}

export function htmlOf(sketch: Sketch, scriptAddress: string): string {
  const options =
    "program" in sketch ? { stylesheet: "auto" } : optionsOf({ ...sketch, params: {} });
  const children = childrenOf(sketch).map((child) => `  ${child}\n`);
  return `<script src="${scriptAddress}"></script>\n<clary-plot ${attributesOf(options)}>\n${children.join("")}</clary-plot>`;
}
