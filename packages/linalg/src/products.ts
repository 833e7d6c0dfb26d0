import { checkSquare, type Dense, dense, shape } from "./dense.ts";
import { stageFor } from "./stage.ts";

/** How a product is stored: `out` becomes `alpha` · product + `beta` · `out`. */
export interface Accumulation {
  /** The product's factor; 1 by default. */
  alpha?: number;
  /** The factor of what `out` held; 0 by default, which ignores it. */
  beta?: number;
  /** Where the result goes; a new matrix by default. It must not overlap an operand. */
  out?: Dense;
}

/** Options of {@link multiply}. */
export interface MultiplyOptions extends Accumulation {
  /** Use Aᵀ for A. */
  transposeA?: boolean;
  /** Use Bᵀ for B. */
  transposeB?: boolean;
  /** The result is known to be symmetric, so compute its lower triangle and mirror it, in half the time. */
  symmetric?: boolean;
}

/** Options of {@link rankUpdate}. */
export interface RankUpdateOptions extends Accumulation {
  /** Form AᵀA, not AAᵀ. */
  transpose?: boolean;
}

function product(
  a: Dense,
  transposeA: boolean,
  b: Dense,
  transposeB: boolean,
  options: Accumulation,
  symmetric: boolean,
): Dense {
  const m = transposeA ? a.columns : a.rows;
  const k = transposeA ? a.rows : a.columns;
  const n = transposeB ? b.rows : b.columns;
  const depth = transposeB ? b.columns : b.rows;
  if (k !== depth) throw new RangeError(`Cannot multiply ${m} × ${k} by ${depth} × ${n}.`);
  const { alpha = 1, beta = 0, out = dense(m, n) } = options;
  if (out.rows !== m || out.columns !== n) {
    throw new RangeError(`The product is ${m} × ${n}, but out is ${shape(out)}.`);
  }
  if (symmetric) checkSquare(out);
  const stage = a === b ? stageFor(a, out) : stageFor(a, b, out);
  const left = stage.place(a);
  const right = a === b ? left : stage.place(b);
  const result = stage.place(out, beta !== 0);
  const { scale, gemm, mirror } = stage.kernels;
  scale(m, n, beta, result.address, result.stride);
  gemm(
    m,
    n,
    k,
    alpha,
    left.address,
    transposeA ? 1 : left.stride,
    transposeA ? left.stride : 1,
    right.address,
    transposeB ? 1 : right.stride,
    transposeB ? right.stride : 1,
    result.address,
    result.stride,
    +symmetric,
  );
  if (symmetric) mirror(n, result.address, result.stride);
  return stage.copyOut(result, out);
}

/** `alpha` · AB + `beta` · `out`, with either operand transposed. */
export function multiply(a: Dense, b: Dense, options: MultiplyOptions = {}): Dense {
  return product(
    a,
    options.transposeA ?? false,
    b,
    options.transposeB ?? false,
    options,
    options.symmetric ?? false,
  );
}

/** `alpha` · AAᵀ + `beta` · `out`, or the same with AᵀA. It reads `out`'s lower triangle and fills both. */
export function rankUpdate(a: Dense, options: RankUpdateOptions = {}): Dense {
  const transpose = options.transpose ?? false;
  return product(a, transpose, a, !transpose, options, true);
}
