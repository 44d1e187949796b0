import { defineKind, type Kind, type RawOptions } from "@claryplot/figure";
import { curvePrimitives, readFunctionList, readGraphRange } from "./build.ts";
import { GRAPH } from "./form.ts";
import { CURVE_DEFAULTS, CURVE_IMPLIED, PLOT_READERS } from "./options.ts";

function definePlot(name: string, show: RawOptions): Kind {
  return defineKind({
    name,
    parameters: ["f", "range?"],
    readers: PLOT_READERS,
    defaults: CURVE_DEFAULTS,
    isSeries: true,
    implied: { ...CURVE_IMPLIED, aspectRatio: "automatic" },
    show,
    build: ({ args, options, show, params }) =>
      curvePrimitives(
        GRAPH,
        readFunctionList(args[0]),
        readGraphRange(args[1], show),
        options,
        params,
      ),
  });
}

export const plotKind = /* @__PURE__ */ definePlot("plot", {});
export const plotLoglogKind = /* @__PURE__ */ definePlot("plotLoglog", { scale: "loglog" });
export const plotSemilogxKind = /* @__PURE__ */ definePlot("plotSemilogx", {
  scale: "semilogx",
});
export const plotSemilogyKind = /* @__PURE__ */ definePlot("plotSemilogy", {
  scale: "semilogy",
});
