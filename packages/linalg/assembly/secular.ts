// The eigensystem of D + ρzzᵀ, for ρ > 0, distinct ascending d and no zero in z. Its eigenvalues are the
// roots of f(λ) = 1/ρ + Σ zᵢ²/(dᵢ − λ), one after each dᵢ.
import { addProduct, at, get, index, pair, set, setPair, sumLanes } from "./memory";
import { dot, scaleInto } from "./vector";

const MOST_STEPS = 200;

/** The sum of zᵢ²/δᵢ and of its derivative, in two lanes. It leaves δᵢ = (dᵢ − origin) − τ in `delta`. */
function partialSum(from: i32, to: i32, d: usize, z: usize, origin: f64, tau: f64, delta: usize): v128 {
  const origins = f64x2.splat(origin);
  const taus = f64x2.splat(tau);
  let sum = f64x2.splat(0);
  let slope = sum;
  let i = from;
  for (; i + 1 < to; i += 2) {
    const distance = f64x2.sub(f64x2.sub(pair(d, i), origins), taus);
    const ratio = f64x2.div(pair(z, i), distance);
    setPair(delta, i, distance);
    sum = addProduct(sum, ratio, pair(z, i));
    slope = addProduct(slope, ratio, ratio);
  }
  if (i === to) return f64x2(sumLanes(sum), sumLanes(slope));
  set(delta, i, get(d, i) - origin - tau);
  const last = get(z, i) / get(delta, i);
  return f64x2(sumLanes(sum) + last * get(z, i), sumLanes(slope) + last * last);
}

/** The step to the root of a function with two poles that matches f and both slopes (Li's "middle way"). */
function rationalStep(f: f64, left: f64, right: f64, leftSlope: f64, rightSlope: f64, beyond: bool): f64 {
  const a = (left + right) * f - left * right * (leftSlope + rightSlope);
  const b = left * right * f;
  const c = f - left * leftSlope - right * rightSlope;
  const root = (beyond ? 1 : -1) * sqrt(abs(a * a - 4 * b * c));
  return a * root > 0 ? (a + root) / (2 * c) : (2 * b) / (a - root);
}

/** Root j. It is found as an offset τ from the nearer pole, so that each dᵢ − λ in `delta` is accurate. */
function findRoot(k: i32, j: i32, d: usize, z: usize, rho: f64, delta: usize): f64 {
  const isLast = j === k - 1;
  const split = isLast ? j : j + 1;
  let origin = get(d, j);
  let low = 0.0;
  let high = isLast ? 2 * rho : get(d, j + 1) - origin;
  let tau = high / 2;
  for (let step = 0; step < MOST_STEPS; step++) {
    const left = partialSum(0, split, d, z, origin, tau, delta);
    const right = partialSum(split, k, d, z, origin, tau, delta);
    const f = 1 / rho + f64x2.extract_lane(f64x2.add(left, right), 0);
    const size = 1 / rho + f64x2.extract_lane(f64x2.add(f64x2.abs(left), f64x2.abs(right)), 0);
    if (abs(f) <= 4 * f64.EPSILON * size) break;
    if (step === 0 && f < 0 && !isLast) {
      origin = get(d, j + 1);
      tau = -tau;
      high = 0;
    }
    if (f < 0) low = tau;
    else high = tau;
    const leftSlope = f64x2.extract_lane(left, 1);
    const rightSlope = f64x2.extract_lane(right, 1);
    let next = tau + rationalStep(f, get(delta, split - 1), get(delta, split), leftSlope, rightSlope, isLast);
    if (next === tau) break;
    if (!(next > low && next < high)) next = low * high === 0 ? (low + high) / 16 : (low + high) / 2;
    if (next === low || next === high) break;
    tau = next;
  }
  return origin + tau;
}

/** Gu and Eisenstat's z, for which the computed roots are exact. It makes the eigenvectors orthogonal. */
function refitWeights(k: i32, d: usize, z: usize, deltas: usize, product: usize): void {
  for (let i = 0; i < k; i++) set(product, i, get(deltas, i * k + i));
  for (let j = 0; j < k; j++) {
    const delta = at(deltas, j * k);
    const pole = f64x2.splat(get(d, j));
    const own = get(product, j);
    // The lane past an odd end is spare, and entry j, which divides by zero, is put back.
    for (let i = 0; i < k; i += 2) {
      setPair(
        product,
        i,
        f64x2.mul(pair(product, i), f64x2.div(pair(delta, i), f64x2.sub(pair(d, i), pole))),
      );
    }
    set(product, j, own);
  }
  for (let i = 0; i < k; i++) set(z, i, copysign(sqrt(abs(get(product, i))), get(z, i)));
}

/**
 * Writes the k eigenvalues, and the eigenvectors as the rows of u, with entry i in column `columnOf[i]`.
 * z has a norm of at most 1, and is spoilt. `work` holds k + 1 numbers.
 */
export function solveSecular(
  k: i32,
  d: usize,
  z: usize,
  rho: f64,
  values: usize,
  u: usize,
  columnOf: usize,
  work: usize,
): void {
  if (k === 1) {
    set(values, 0, get(d, 0) + rho * get(z, 0) * get(z, 0));
    set(u, 0, 1);
    return;
  }
  for (let j = 0; j < k; j++) set(values, j, findRoot(k, j, d, z, rho, at(u, j * k)));
  refitWeights(k, d, z, u, work);
  for (let j = 0; j < k; j++) {
    const row = at(u, j * k);
    for (let i = 0; i < k; i += 2) setPair(work, i, f64x2.div(pair(z, i), pair(row, i)));
    scaleInto(k, 1 / sqrt(dot(k, work, work)), work, work);
    for (let i = 0; i < k; i++) set(row, index(columnOf, i), get(work, i));
  }
}
