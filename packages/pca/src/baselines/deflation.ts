import type { Covariance } from "../core/covariance.ts";
import type { Candidate, Instance, SparseVector } from "../core/instance.ts";
import type { Run, Steps } from "../core/run.ts";
import { Search } from "../search/search.ts";
import { projectOut } from "./deflate.ts";
import { runHeuristic, type Task } from "./heuristic.ts";

/** Berk and Bertsimas (2019): the optimal single component, then Mackey's projection deflation, and so on. */
export function deflation(instance: Instance, run: Run, seed: number): Promise<Candidate> {
  return runHeuristic("deflation", steps, instance, run, seed);
}

function* steps({ sigma, sizes, random, publish }: Task): Steps {
  const vectors: SparseVector[] = [];
  let rest = sigma;
  for (const [t, size] of sizes.entries()) {
    if (t > 0) rest = projectOut(rest, vectors[t - 1]);
    vectors.push(yield* single(rest, size, random.uniform()));
    publish([...vectors]);
  }
}

function* single(sigma: Covariance, size: number, seed: number): Steps<SparseVector> {
  const search = new Search({ sigma, budgets: { each: [size], total: size, supports: "free" } }, seed);
  for (const work of search.steps()) {
    yield work;
    if (search.stalled) break;
  }
  return search.best.vectors[0];
}
