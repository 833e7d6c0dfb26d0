import type { Products, Row } from "@spca/model";
import { single } from "./entries.ts";

/** lower ≤ row + products ≤ upper. */
interface Quadratic {
  readonly row: Row;
  readonly products: Products;
  readonly lower: number;
  readonly upper: number;
}

/** The coefficient of each product of two variables, with repeats added up. */
function merged({ first, second, value }: Products, sign: number): [number, number, number][] {
  const terms = new Map<string, [number, number, number]>();
  for (let k = 0; k < value.length; k++) {
    const [i, j] = [Math.min(first[k], second[k]), Math.max(first[k], second[k])];
    terms.set(`${i} ${j}`, [i, j, (terms.get(`${i} ${j}`)?.[2] ?? 0) + sign * value[k]]);
  }
  return [...terms.values()].filter((term) => term[2] !== 0);
}

/**
 * The cone that a quadratic constraint spells out, if it does: Σ cᵢxᵢ² + c ≤ d·t² or Σ cᵢxᵢ² + c ≤ d·a·b,
 * where c, cᵢ, d and the lower bounds of t, a and b are not negative. As quadratics these are not convex.
 */
export function recogniseCone(
  { row, products, lower, upper }: Quadratic,
  variableLower: readonly number[],
): { set: "secondOrder" | "rotated"; rows: Row[] } | undefined {
  if (Number.isFinite(lower) === Number.isFinite(upper)) return undefined;
  if (Array.from(row.values).some((value) => value !== 0)) return undefined;
  const [sign, side] = Number.isFinite(upper) ? [1, upper] : [-1, lower];
  const constant = sign * ((row.constant ?? 0) - side);
  const terms = merged(products, sign);
  const others = terms.filter(([i, j, value]) => i !== j || value < 0);
  if (constant < 0 || others.length !== 1) return undefined;
  const [a, b, value] = others[0];
  if (value > 0 || variableLower[a] < 0 || variableLower[b] < 0) return undefined;

  const body = terms
    .filter((term) => term !== others[0])
    .map(([i, , square]) => single(i, Math.sqrt(square)));
  if (constant > 0) body.push({ columns: [], values: [], constant: Math.sqrt(constant) });
  return a === b
    ? { set: "secondOrder", rows: [single(a, Math.sqrt(-value)), ...body] }
    : { set: "rotated", rows: [single(a, -value), single(b), ...body] };
}
