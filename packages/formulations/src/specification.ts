import { InputError } from "@spca/model";

/** A sparse PCA problem: the paper's (3), (5) or (6). */
export interface Specification {
  /** The rows of the symmetric p × p matrix Σ. */
  readonly sigma: readonly ArrayLike<number>[];
  /** r, the number of components. */
  readonly components: number;
  /** kₜ: one budget for every component, or one for each. With shared supports, the features used in all. */
  readonly sparsity?: number | readonly number[] | undefined;
  /** k, a budget for all components together. */
  readonly totalSparsity?: number | undefined;
  /** Whether supports are unrelated (the default), all the same (5), or without a common feature (6). */
  readonly supports?: "free" | "shared" | "disjoint" | undefined;
}

/** A problem's data, under the paper's names. */
export interface Parameters {
  /** The rows of Σ. */
  readonly sigma: readonly ArrayLike<number>[];
  /** The number of features. */
  readonly p: number;
  /** The number of components. */
  readonly r: number;
  /** The most non-zero loadings in all components together. */
  readonly k: number;
  /** The most non-zero loadings in each component. With only a total budget, each is min(p, k − r + 1). */
  readonly kt: readonly number[];
  /** Whether the components were given budgets of their own. */
  readonly hasComponentBudgets: boolean;
  /** A limit on the features in use: k, or with shared supports the size of the support. */
  readonly featuresUsed: number;
  /** How the supports relate. */
  readonly supports: "free" | "shared" | "disjoint";
}

function checkCount(what: string, value: number, least: number): void {
  if (!((Number.isInteger(value) || value === Infinity) && value >= least))
    throw new InputError(`${what} is ${value}. Give a whole number that is ${least} or more.`);
}

function checkShape({ sigma, components, supports = "free" }: Specification): void {
  if (!Array.isArray(sigma) || sigma.some((row) => row?.length !== sigma.length))
    throw new InputError("sigma is not a square matrix. Give an array of p rows of p numbers.");
  checkCount("The number of components", components, 1);
  if (components > sigma.length)
    throw new InputError(`There are ${components} components and ${sigma.length} features. Ask for fewer.`);
  if (!["free", "shared", "disjoint"].includes(supports))
    throw new InputError(`There are no "${supports}" supports. Use free, shared or disjoint.`);
}

/** Checks a specification, and clips its budgets to what can be used. */
export function toParameters(specification: Specification): Parameters {
  checkShape(specification);
  const { sigma, components: r, sparsity, totalSparsity = Infinity, supports = "free" } = specification;
  const p = sigma.length;
  const given: readonly number[] = Array.isArray(sparsity) ? sparsity : Array(r).fill(sparsity ?? p);
  if (given.length !== r)
    throw new InputError(`There are ${given.length} budgets for ${r} components. Give one, or one for each.`);
  for (const budget of given) checkCount("A component's budget", budget, 1);
  checkCount("The total budget", totalSparsity, r);

  if (supports === "shared") {
    const size = Math.min(p, Math.floor(totalSparsity / r), ...given);
    checkCount("The size of the shared support", size, r);
    const kt = given.map(() => size);
    return { sigma, p, r, k: r * size, kt, hasComponentBudgets: true, featuresUsed: size, supports };
  }
  const kt = given.map((budget) => Math.min(budget, p, totalSparsity - r + 1));
  const k = Math.min(
    totalSparsity,
    kt.reduce((total, budget) => total + budget),
  );
  return { sigma, p, r, k, kt, hasComponentBudgets: sparsity !== undefined, featuresUsed: k, supports };
}
