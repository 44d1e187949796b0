// The page's script. Its address names the one library that it loads.
import type { Entrant } from "./contest.ts";
import { stopwatchFor } from "./stopwatch.ts";

function script(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

async function after<Module>(src: string, entrant: Promise<Module>): Promise<Module> {
  await script(src);
  return entrant;
}

const OWN = "/dist/claryplot.min.js";
const PLOTLY = "/peers/plotly.js-dist-min/plotly.min.js";

const LOADERS = {
  claryplot: async () => (await after(OWN, import("./entrants/claryplot.ts"))).entrant,
  "function-plot": async () =>
    (
      await after(
        "/peers/function-plot/dist/function-plot.js",
        import("./entrants/function-plot.ts"),
      )
    ).entrant,
  JSXGraph: async () =>
    (await after("/peers/jsxgraph/distrib/jsxgraphcore.js", import("./entrants/jsxgraph.ts")))
      .entrant,
  Plotly: async () => (await after(PLOTLY, import("./entrants/plotly.ts"))).entrantWith("scatter"),
  "Plotly WebGL": async () =>
    (await after(PLOTLY, import("./entrants/plotly.ts"))).entrantWith("scattergl"),
  "Observable Plot": async () => (await import("./entrants/observable-plot.ts")).entrant,
  uPlot: async () => (await import("./entrants/uplot.ts")).entrant,
} satisfies Record<string, () => Promise<Entrant>>;

export type Library = keyof typeof LOADERS;

const library = decodeURIComponent(location.search.slice(1)) as Library;
Object.assign(window, { stopwatch: stopwatchFor(LOADERS[library]) });
