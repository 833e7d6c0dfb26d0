import { covarianceOf, variance } from "../core/candidate.ts";
import type { Covariance } from "../core/covariance.ts";
import type { SparseVector } from "../core/instance.ts";

/** A component by name. Only its non-zero loadings are listed, largest first. */
export interface NamedVector {
  /** The features that it uses. */
  readonly features: readonly string[];
  /** Their weights. */
  readonly loadings: readonly number[];
}

/** One component of a fit. */
export interface Component extends NamedVector {
  /** The variance of its scores. */
  readonly variance: number;
  /** That variance as a fraction of the total. */
  readonly share: number;
}

/** Loadings this small are what rounding left of an exact zero. */
const NEGLIGIBLE = 1e-15;

/** The non-zero loadings, largest first, with the largest positive. */
export function tidy({ support, loadings }: SparseVector): SparseVector {
  const order = [...support.keys()]
    .filter((a) => Math.abs(loadings[a]) > NEGLIGIBLE)
    .sort((a, b) => Math.abs(loadings[b]) - Math.abs(loadings[a]) || support[a] - support[b]);
  const sign = Math.sign(loadings[order[0]]);
  return { support: order.map((a) => support[a]), loadings: order.map((a) => sign * loadings[a]) };
}

/** Tidy vectors, in order of variance. */
export function inOrder(sigma: Covariance, vectors: readonly SparseVector[]): SparseVector[] {
  return vectors
    .map((u) => ({ u: tidy(u), explained: variance(sigma, u) }))
    .sort((a, b) => b.explained - a.explained)
    .map(({ u }) => u);
}

export function named({ support, loadings }: SparseVector, features: readonly string[]): NamedVector {
  return { features: support.map((j) => features[j]), loadings };
}

/**
 * Fractions of the total that add up to at most 1. Orthonormal components of a covariance never exceed its trace,
 * but rounding, an indefinite matrix or a method that is not orthogonal can, and then their own sum is the total.
 */
export function sharesOf(variances: readonly number[], total: number): number[] {
  const explained = variances.reduce((sum, value) => sum + Math.max(0, value), 0);
  const divisor = Math.max(total, explained * (1 + 2 * variances.length * Number.EPSILON));
  return variances.map((value) => (value > 0 ? value / divisor : 0));
}

/** The correlations between the components' scores. Scores that do not vary are correlated with nothing. */
export function scoreCorrelations(sigma: Covariance, vectors: readonly SparseVector[]): number[][] {
  const noise = (u: SparseVector): number =>
    1e-13 * u.support.reduce((sum, j, a) => sum + Math.abs(sigma.diagonal[j]) * u.loadings[a] ** 2, 0);
  const deviations = vectors.map((u) => (variance(sigma, u) > noise(u) ? Math.sqrt(variance(sigma, u)) : 0));
  const correlation = (s: number, t: number): number => {
    const divisor = deviations[s] * deviations[t];
    return divisor > 0 ? Math.max(-1, Math.min(1, covarianceOf(sigma, vectors[s], vectors[t]) / divisor)) : 0;
  };
  return vectors.map((_, s) =>
    vectors.map((_, t) => (s === t ? 1 : correlation(Math.min(s, t), Math.max(s, t)))),
  );
}
