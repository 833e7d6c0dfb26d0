import { firstOfPair, secondOfPair } from "../problem/pending-terms.ts";
import { columnName } from "./block.ts";
import type { ScalarExpression } from "./scalar.ts";
import { mergeTerms } from "./term-list.ts";

const SHOWN = 8;

export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** Items with commas between them. A long list loses its middle. */
export function formatList(count: number, item: (index: number) => string): string {
  const shown = Array.from({ length: count > SHOWN ? SHOWN - 2 : count }, (_, index) => item(index));
  return [...shown, ...(count > SHOWN ? ["…", item(count - 1)] : [])].join(", ");
}

/** Σ coefficient · name + constant. A long sum loses its end. */
export function formatSum(
  count: number,
  term: (index: number) => readonly [number, string],
  constant = 0,
): string {
  const signed = (coefficient: number, name: string): string => {
    const size = Math.abs(coefficient) === 1 && name ? "" : formatNumber(Math.abs(coefficient));
    return [coefficient < 0 ? "-" : "+", size, name].filter(Boolean).join(" ");
  };
  const parts = Array.from({ length: Math.min(count, SHOWN) }, (_, index) => signed(...term(index)));
  if (count > SHOWN) parts.push(`+ … (${count - SHOWN} more)`);
  if (constant !== 0 || count === 0) parts.push(signed(constant, ""));
  return parts.join(" ").replace(/^\+ /, "").replace(/^- /, "-");
}

export function formatProduct(first: string, second: string): string {
  return first === second ? `${first}²` : `${first}·${second}`;
}

export const normMarks: Readonly<Record<"secondOrder" | "normOne" | "normInfinity", string>> = {
  secondOrder: "",
  normOne: "₁",
  normInfinity: "∞",
};

export function formatScalar({ block, constant, linear, products, norms }: ScalarExpression): string {
  const name = (column: number): string => (block ? columnName(block, column) : "");
  const terms: [number, () => string][] = [];
  const [pairs, singles] = [mergeTerms(products).items, mergeTerms(linear).items];
  for (let k = 0; k < pairs.length; k += 2)
    terms.push([
      pairs[k + 1],
      () => formatProduct(name(firstOfPair(pairs[k])), name(secondOfPair(pairs[k]))),
    ]);
  for (const { weight, cone, entries } of norms.items.slice(0, norms.length)) {
    const inside = (): string => formatList(entries.length, (index) => formatScalar(entries[index]));
    terms.push([weight, () => (entries.length === 1 ? `|${inside()}|` : `‖${inside()}‖${normMarks[cone]}`)]);
  }
  for (let k = 0; k < singles.length; k += 2) terms.push([singles[k + 1], () => name(singles[k])]);
  return formatSum(terms.length, (index) => [terms[index][0], terms[index][1]()], constant);
}
