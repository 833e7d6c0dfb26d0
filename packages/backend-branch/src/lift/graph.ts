// The graph whose vertices are variables, and whose edges are the products among them.

/** coefficient · x[first] · x[second]. */
export interface Term {
  readonly first: number;
  readonly second: number;
  readonly value: number;
}

/** Groups with at most this many variables get all their products, which tightens the relaxation. */
const LARGEST_COMPLETED = 10;

/** The terms, in groups that share no variable. */
export function connectedGroups(terms: readonly Term[]): Term[][] {
  const parent = new Map<number, number>();
  const rootOf = (column: number): number => {
    let root = column;
    for (let up = parent.get(root); up !== undefined; up = parent.get(root)) root = up;
    if (root !== column) parent.set(column, root);
    return root;
  };
  for (const { first, second } of terms) {
    const [a, b] = [rootOf(first), rootOf(second)];
    if (a !== b) parent.set(b, a);
  }
  const groups = new Map<number, Term[]>();
  for (const term of terms) {
    const group = groups.get(rootOf(term.first)) ?? [];
    groups.set(rootOf(term.first), group);
    group.push(term);
  }
  return [...groups.values()];
}

function coverGroup(terms: readonly Term[]): number[][] {
  const columns = [...new Set(terms.flatMap(({ first, second }) => [first, second]))];
  if (columns.length <= LARGEST_COMPLETED) return [columns];
  const neighbours = new Map(columns.map((column) => [column, new Set<number>()]));
  const covered = new Map(columns.map((column) => [column, new Set<number>()]));
  const edges = terms.filter(({ first, second }) => first !== second);
  for (const { first, second } of edges) {
    neighbours.get(first)?.add(second);
    neighbours.get(second)?.add(first);
  }
  const cliques: number[][] = [];
  for (const { first, second } of edges) {
    if (covered.get(first)?.has(second)) continue;
    const clique = [first, second];
    for (const other of neighbours.get(first) ?? [])
      if (clique.every((member) => neighbours.get(member)?.has(other))) clique.push(other);
    for (const member of clique) for (const other of clique) covered.get(member)?.add(other);
    cliques.push(clique);
  }
  return cliques;
}

/** Sets of variables, largest first, such that every term lies within one. */
export function coveringBlocks(terms: readonly Term[]): number[][] {
  return connectedGroups(terms)
    .flatMap(coverGroup)
    .sort((a, b) => b.length - a.length);
}
