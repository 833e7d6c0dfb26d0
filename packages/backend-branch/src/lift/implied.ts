// Constraints multiplied by variables, or by themselves, are linear in the products, and tighten the relaxation.
import type { Box, Problem, ProblemBuilder, Row } from "@spca/model";
import { coneRows, constantRow, rangeOf, rowOf, variableRow } from "../rows.ts";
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

/** A variable that an indicator switches off takes its products with it. */
export function multiplyIndicators(
  builder: ProblemBuilder,
  { indicator }: Problem,
  table: ProductTable,
): void {
  for (let i = 0; i < indicator.count; i++) {
    const { columns } = rowOf(indicator.rows, i);
    if (columns.length !== 1 || indicator.lower[i] !== 0 || indicator.upper[i] !== 0) continue;
    const active = indicator.activeValue[i] === 1 ? 1 : 0;
    for (const { column } of table.of(columns[0]).values())
      builder.indicator(indicator.name(i), indicator.condition[i], active, variableRow(column), 0, 0);
  }
}

const isPlain = ({ values, constant }: Row): boolean =>
  values.length === 1 && Math.abs(values[0]) === 1 && !constant;

/** For each variable t under a rotated cone t² ≤ a·1, the row a. */
function squareLimits({ rotated }: Problem): Map<number, Row> {
  const limits = new Map<number, Row>();
  const isOne = ({ columns, constant }: Row): boolean => columns.length === 0 && constant === 1;
  for (let c = 0; c < rotated.count; c++) {
    const [a, b, ...tail] = coneRows(rotated, c);
    if (isOne(a) || isOne(b))
      for (const { columns } of tail.filter(isPlain)) limits.set(columns[0], isOne(b) ? a : b);
  }
  return limits;
}

/** ‖x‖₁ ≤ t gives Σᵢⱼ|Wᵢⱼ| ≤ t², and ‖x‖₂ ≤ t gives ΣᵢWᵢᵢ ≤ t², with an affine limit in the place of t². */
export function squareNorms(builder: ProblemBuilder, problem: Problem, table: ProductTable, box: Box): void {
  const limits = squareLimits(problem);
  for (const set of ["normOne", "secondOrder"] as const)
    for (let c = 0; c < problem[set].count; c++) {
      const [head, ...tail] = coneRows(problem[set], c);
      const greatest = rangeOf(head, box)[1] ** 2 * (1 + 4 * Number.EPSILON);
      const limit = (isPlain(head) && limits.get(head.columns[0])) || constantRow(greatest);
      if (tail.length === 0 || !tail.every(isPlain) || limit.constant === Infinity) continue;
      const x = tail.map(({ columns }) => columns[0]);
      const name = problem[set].name(c);
      if (set === "secondOrder" && x.every((i) => table.get(i, i))) {
        const squares = { columns: x.map((i) => table.column(i, i)), values: x.map(() => 1) };
        builder.cone(name, set, [limit, squares]);
      }
      if (set === "normOne" && x.every((i) => x.every((j) => table.get(i, j)))) {
        const entries = x.flatMap((i, a) =>
          x.slice(0, a + 1).map((j, b) => variableRow(table.column(i, j), a === b ? 1 : 2)),
        );
        builder.cone(name, set, [limit, ...entries]);
      }
    }
}
