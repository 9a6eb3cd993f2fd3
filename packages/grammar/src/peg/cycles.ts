/** The nodes in the order in which a depth-first search leaves them. A loop, since a path may be of any length. */
function leavingOrder(edges: ReadonlyMap<string, readonly string[]>): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  const path: [node: string | undefined, rest: Iterator<string>][] = [[undefined, edges.keys()]];
  while (path.length > 0) {
    const [node, rest] = path[path.length - 1];
    const { done, value: next } = rest.next();
    if (done) {
      path.pop();
      if (node !== undefined) order.push(node);
    } else if (!seen.has(next) && edges.has(next)) {
      seen.add(next);
      path.push([next, (edges.get(next) ?? []).values()]);
    }
  }
  return order;
}

/** The largest groups of nodes that all lead to each other, by Kosaraju's method. A node on no cycle is in none. */
export function cyclicGroups(edges: ReadonlyMap<string, readonly string[]>): string[][] {
  const sources = new Map([...edges.keys()].map((node) => [node, [] as string[]]));
  for (const [node, targets] of edges) for (const target of targets) sources.get(target)?.push(node);
  const placed = new Set<string>();
  const groups: string[][] = [];
  for (const root of leavingOrder(edges).reverse()) {
    if (placed.has(root)) continue;
    const group = new Set([root]);
    for (const node of group) {
      placed.add(node);
      for (const source of sources.get(node) ?? []) if (!placed.has(source)) group.add(source);
    }
    if (group.size > 1 || edges.get(root)?.includes(root)) groups.push([...group]);
  }
  return groups;
}
