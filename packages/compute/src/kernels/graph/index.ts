export { type GraphvizInput, graphvizTask } from "./graphviz/task.ts";
export { findCycle } from "./layered/index.ts";
export { graphLayoutKernel, type LayoutInput, type LayoutPlan } from "./layout.ts";
export { boundsOfPositions } from "./pack.ts";
export { isPlanar } from "./planar/index.ts";
export type { Positions, Topology } from "./topology.ts";
