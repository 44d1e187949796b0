import { LazyPart } from "@claryplot/core";

export const extrasPart = /* @__PURE__ */ new LazyPart(
  "legends and grids",
  () => import("./extras.ts"),
);
