import { hasConvexObjective, type Problem, type QuadraticTerms, type Row } from "@spca/model";
import { nothing, rowOf } from "../rows.ts";
import { connectedGroups, type Term } from "./graph.ts";
import type { ProductTable } from "./products.ts";

/** lower ≤ row + terms ≤ upper. An objective to minimise counts as having an upper side. */
export interface Form {
  readonly name: string;
  readonly row: Row;
  readonly groups: readonly Term[][];
  readonly lower: number;
  readonly upper: number;
}

function groupsOf({ first, second, value }: QuadraticTerms, from: number, to: number): Term[][] {
  const term = (k: number): Term => ({ first: first[k], second: second[k], value: value[k] });
  return connectedGroups(Array.from({ length: to - from }, (_, k) => term(from + k)));
}

const packed = (terms: readonly Term[]): QuadraticTerms => ({
  first: Int32Array.from(terms, ({ first }) => first),
  second: Int32Array.from(terms, ({ second }) => second),
  value: Float64Array.from(terms, ({ value }) => value),
});

/** The objective, which is minimised, and then each quadratic constraint. */
export function formsOf({ objective, quadratic }: Problem): Form[] {
  const { linear, constant } = objective;
  const goal = {
    name: "the objective",
    row: { columns: [...linear.keys()], values: linear, constant },
    groups: groupsOf(objective.quadratic, 0, objective.quadratic.value.length),
    lower: -Infinity,
    upper: 0,
  };
  const constraints = Array.from({ length: quadratic.count }, (_, i) => ({
    name: quadratic.name(i),
    row: rowOf(quadratic.rows, i),
    groups: groupsOf(quadratic.terms, quadratic.termStart[i], quadratic.termStart[i + 1]),
    lower: quadratic.lower[i],
    upper: quadratic.upper[i],
  }));
  return [goal, ...constraints];
}

/** The terms that keep a form from being convex. Groups that curve the right way are not among them. */
export function nonconvexTerms({ groups, lower, upper }: Form): Term[] {
  const curves = (group: Term[], sense: "minimize" | "maximize"): boolean =>
    hasConvexObjective({ ...nothing, objective: { ...nothing.objective, sense, quadratic: packed(group) } });
  return groups
    .filter(
      (group) =>
        (upper < Infinity && !curves(group, "minimize")) || (lower > -Infinity && !curves(group, "maximize")),
    )
    .flat();
}

/** A form with variables in the place of products, in each group that has them all. */
export function linearized({ row, groups }: Form, table: ProductTable): { row: Row; rest: QuadraticTerms } {
  const [columns, values, rest] = [Array.from(row.columns), Array.from(row.values), [] as Term[][]];
  for (const group of groups) {
    const products = group.flatMap(({ first, second }) => table.get(first, second) ?? []);
    if (products.length < group.length) rest.push(group);
    else
      for (const [k, product] of products.entries()) {
        product.used = true;
        columns.push(product.column);
        values.push(group[k].value);
      }
  }
  return { row: { columns, values, constant: row.constant }, rest: packed(rest.flat()) };
}
