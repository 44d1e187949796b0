import { LazyPart } from "@claryplot/core";

export const extrasPart = /* @__PURE__ */ new LazyPart(
  "legends, labels and grids",
  () => import("./extras.ts"),
);
