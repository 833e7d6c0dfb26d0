// Constraints multiplied by variables are linear in the products, and tighten the relaxation.
import type { Problem, ProblemBuilder, Row } from "@spca/model";
import { rowOf, variableRow } from "../rows.ts";
import type { ProductTable } from "./products.ts";

/** An inequality `row` ≥ 0, and a variable whose bounds can multiply it at each node. */
export interface RowProduct {
  readonly row: Row;
  readonly factor: number;
}

/** How many products of inequalities there may be, for each product of variables. */
const ROWS_PER_PRODUCT = 4;

/** a·x = b gives Σ aᵢWᵢⱼ = b·xⱼ. Returns the inequalities, whose products depend on the node. */
export function multiplyRows(
  builder: ProblemBuilder,
  { linear }: Problem,
  table: ProductTable,
): RowProduct[] {
  const inequalities: RowProduct[] = [];
  for (let i = 0; i < linear.count; i++) {
    const { columns, values } = rowOf(linear.rows, i);
    const [lower, upper] = [linear.lower[i], linear.upper[i]];
    if (columns.length < 2) continue;
    for (const factor of table.partners(columns)) {
      if (lower === upper) {
        const products = Array.from(columns, (column) => table.column(column, factor));
        builder.linear(
          linear.name(i),
          { columns: [...products, factor], values: [...Array.from(values), -lower] },
          0,
          0,
        );
        continue;
      }
      if (lower > -Infinity) inequalities.push({ row: { columns, values, constant: -lower }, factor });
      if (upper < Infinity)
        inequalities.push({
          row: { columns, values: Array.from(values, (a) => -a), constant: upper },
          factor,
        });
    }
  }
  return inequalities.slice(0, ROWS_PER_PRODUCT * table.list.length);
}

/** The indicators that set one variable to zero, each with that variable. */
export function switchesOf({ indicator }: Problem): { index: number; column: number }[] {
  return [...indicator.condition.keys()].flatMap((index) => {
    const { columns } = rowOf(indicator.rows, index);
    const zeroes = columns.length === 1 && indicator.lower[index] === 0 && indicator.upper[index] === 0;
    return zeroes ? [{ index, column: columns[0] }] : [];
  });
}

/** A variable that an indicator switches off takes its products with it. */
export function multiplyIndicators(builder: ProblemBuilder, problem: Problem, table: ProductTable): void {
  const { name, condition, activeValue } = problem.indicator;
  for (const { index, column } of switchesOf(problem))
    for (const product of table.of(column).values())
      builder.indicator(
        name(index),
        condition[index],
        activeValue[index] ? 1 : 0,
        variableRow(product.column),
        0,
        0,
      );
}
