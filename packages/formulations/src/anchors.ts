/**
 * A distinct feature for each component, with the largest total of `weights[t][i]`. Components join one at a time,
 * each along the chain of displacements that gains most (Bellman and Ford's longest path).
 */
export function bestAnchors(weights: readonly (readonly number[])[]): number[] {
  const anchors: number[] = [];
  for (const [newcomer, own] of weights.entries()) {
    // gain[i] is the most that a chain gains when it ends with taker[i] moving to feature i.
    const gain = [...own];
    const taker = own.map(() => newcomer);
    for (let pass = 0; pass < newcomer; pass++)
      for (const [t, held] of anchors.entries())
        for (const [i, weight] of weights[t].entries()) {
          const moved = gain[held] - weights[t][held] + weight;
          if (moved - 1e-12 * Math.abs(moved) > gain[i]) [gain[i], taker[i]] = [moved, t];
        }
    const free = own.map((_, i) => i).filter((i) => !anchors.includes(i));
    let feature: number | undefined = free.reduce((best, i) => (gain[i] > gain[best] ? i : best));
    while (feature !== undefined) {
      const t: number = taker[feature];
      [anchors[t], feature] = [feature, anchors[t]];
    }
  }
  return anchors;
}
