// Lists trees by their level sequences: the depth of each vertex, in the order of a walk from the root.

/** The next rooted tree in Beyer and Hedetniemi's order (1980), which runs from the path to the star. */
function successor(levels: readonly number[]): number[] | undefined {
  const last = levels.findLastIndex((level) => level > 1);
  if (last < 0) return undefined;
  const parent = levels.lastIndexOf(levels[last] - 1, last);
  const next = levels.slice(0, last);
  while (next.length < levels.length) next.push(next[next.length - last + parent]);
  return next;
}

/** Whether the root is the tree's centre, and of two centres the one that Wright et al. (1986) choose. */
function isCentred(levels: readonly number[]): boolean {
  const second = levels.indexOf(1, 2);
  const split = second < 0 ? levels.length : second;
  const first = levels.slice(1, split).map((level) => level - 1);
  const rest = [0, ...levels.slice(split)];
  const differing = first.findIndex((level, i) => level !== rest[i]);
  const order =
    Math.max(...first) - Math.max(...rest) ||
    first.length - rest.length ||
    (differing < 0 ? 0 : first[differing] - rest[differing]);
  return order <= 0;
}

/** The edges of each tree on so many vertices, once for each shape. */
export function freeTrees(order: number): [number, number][][] {
  const trees: [number, number][][] = [];
  let levels: number[] | undefined = Array.from({ length: order }, (_, depth) => depth);
  for (; levels; levels = successor(levels)) {
    if (!isCentred(levels)) continue;
    const edges = levels.map((level, v, all): [number, number] => [
      all.lastIndexOf(level - 1, v),
      v,
    ]);
    trees.push(edges.slice(1));
  }
  return trees;
}
