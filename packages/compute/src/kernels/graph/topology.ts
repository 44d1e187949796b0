/** A graph on the vertices 0 to order − 1. Loops and parallel edges may occur. */
export interface Topology {
  readonly order: number;
  /** As tail, head, tail, head, … */
  readonly edges: Int32Array;
}

/** Where the vertices lie, as x, y, x, y, … with y pointing up. */
export type Positions = Float64Array;

/** The neighbours of v are `targets` from `starts[v]` up to `starts[v + 1]`. */
export interface Adjacency {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

export type IndexedGraph = Topology & Adjacency;

/** A connected part of a graph, numbered anew. Its vertex i is `members[i]` of the whole. */
export interface Component extends Topology {
  readonly members: Int32Array;
}

/** In the order of the edges. A directed one lists only the heads of each vertex's edges. */
export function adjacencyOf({ order, edges }: Topology, isDirected = false): Adjacency {
  const step = isDirected ? 2 : 1;
  const starts = new Int32Array(order + 1);
  for (let i = 0; i < edges.length; i += step) starts[edges[i] + 1]++;
  for (let v = 0; v < order; v++) starts[v + 1] += starts[v];
  const targets = new Int32Array(starts[order]);
  const free = starts.slice(0, order);
  for (let i = 0; i < edges.length; i += step) targets[free[edges[i]]++] = edges[i ^ 1];
  return { starts, targets };
}

export function neighboursOf({ starts, targets }: Adjacency, v: number): Int32Array {
  return targets.subarray(starts[v], starts[v + 1]);
}

/** Without loops, and with one edge for each pair of neighbours, whatever the direction. */
export function simplified({ order, edges }: Topology): Topology {
  const seen = new Set<number>();
  const kept: number[] = [];
  for (let i = 0; i < edges.length; i += 2) {
    const [u, v] = [edges[i], edges[i + 1]];
    const pair = Math.min(u, v) * order + Math.max(u, v);
    if (u === v || seen.has(pair)) continue;
    seen.add(pair);
    kept.push(u, v);
  }
  return { order, edges: Int32Array.from(kept) };
}

/** In the order of their first vertices. Each keeps the order of its vertices and edges. */
export function componentsOf(graph: Topology): Component[] {
  const { order, edges } = graph;
  const { starts, targets } = adjacencyOf(graph);
  const owners = new Int32Array(order).fill(-1);
  const ranks = new Int32Array(order);
  const parts: { members: number[]; edges: number[] }[] = [];
  for (let first = 0; first < order; first++) {
    if (owners[first] < 0) {
      owners[first] = parts.push({ members: [], edges: [] }) - 1;
      const stack = [first];
      for (let v = stack.pop(); v !== undefined; v = stack.pop()) {
        for (let i = starts[v]; i < starts[v + 1]; i++) {
          if (owners[targets[i]] >= 0) continue;
          owners[targets[i]] = owners[first];
          stack.push(targets[i]);
        }
      }
    }
    ranks[first] = parts[owners[first]].members.push(first) - 1;
  }
  for (const end of edges) parts[owners[end]].edges.push(ranks[end]);
  return parts.map((part) => ({
    order: part.members.length,
    members: Int32Array.from(part.members),
    edges: Int32Array.from(part.edges),
  }));
}
