import { match } from "ts-pattern";
import { type Expression, MatrixExpression, VectorExpression } from "../expression/arrays.ts";
import { formatList, formatNumber, formatProduct, formatSum, normMarks } from "../expression/format.ts";
import { termsOf } from "../problem/evaluate.ts";
import type {
  ConeName,
  LinearConstraints,
  Problem,
  QuadraticTerms,
  SetName,
  SparseRows,
  Variables,
} from "../problem/problem.ts";
import { triangleIndex, triangleOrder } from "../problem/sets.ts";
import { type Compiled, describeFamily } from "./compile.ts";
import type { Goal } from "./goal.ts";

const SHOWN_MEMBERS = 3;

function formatRow(
  { name }: Variables,
  rows: SparseRows,
  row: number,
  constant = 0,
  terms?: QuadraticTerms,
): string {
  const products = terms?.value.length ?? 0;
  const first = rows.start[row] - products;
  const term = (k: number): [number, string] =>
    terms && k < products
      ? [terms.value[k], formatProduct(name(terms.first[k]), name(terms.second[k]))]
      : [rows.value[first + k], name(rows.column[first + k])];
  return formatSum(rows.start[row + 1] - first, term, constant);
}

function formatRange(lower: number, body: string, upper: number): string {
  if (lower === upper) return `${body} = ${formatNumber(upper)}`;
  if (upper === Infinity) return lower === -Infinity ? `${body} free` : `${body} ≥ ${formatNumber(lower)}`;
  return `${lower === -Infinity ? "" : `${formatNumber(lower)} ≤ `}${body} ≤ ${formatNumber(upper)}`;
}

function formatCone(problem: Problem, set: ConeName, index: number): string {
  const { rows, start, constant } = problem[set];
  const size = start[index + 1] - start[index];
  const entry = (k: number): string =>
    formatRow(problem.variables, rows, start[index] + k, constant[start[index] + k]);
  const tail = (heads: number): string => `‖${formatList(size - heads, (k) => entry(heads + k))}‖`;
  const factor = (k: number): string => (/ |^-/.test(entry(k)) ? `(${entry(k)})` : entry(k));
  const order = triangleOrder(size);
  const matrix = (): string =>
    `[${formatList(order, (i) => `[${formatList(order, (j) => entry(triangleIndex(i, j)))}]`)}]`;
  const shortMatrix = (): string =>
    order > 3 ? `[${entry(0)} … ${entry(size - 1)}] (${order} × ${order})` : matrix();
  return match(set)
    .with(
      "secondOrder",
      "normOne",
      "normInfinity",
      (cone) => `${size === 2 ? `|${entry(1)}|` : tail(1) + normMarks[cone]} ≤ ${entry(0)}`,
    )
    .with("rotated", () => `${tail(2)}² ≤ ${factor(0)} · ${factor(1)}`)
    .with("psd", () => `${shortMatrix()} ⪰ 0`)
    .with("rankOne", () => `${shortMatrix()} ⪰ 0, of rank ≤ 1`)
    .exhaustive();
}

/** One constraint of a standard form, as a line of text. Long sums and vectors are cut short. */
export function formatConstraint(problem: Problem, set: SetName, index: number): string {
  const { variables, quadratic, indicator } = problem;
  const range = ({ rows, lower, upper }: LinearConstraints, terms?: QuadraticTerms): string =>
    formatRange(lower[index], formatRow(variables, rows, index, 0, terms), upper[index]);
  return match(set)
    .with("linear", () => range(problem.linear))
    .with("quadratic", () => range(quadratic, termsOf(quadratic, index)))
    .with(
      "indicator",
      () =>
        `${variables.name(indicator.condition[index])} = ${indicator.activeValue[index]} ⇒ ${range(indicator)}`,
    )
    .with("secondOrder", "rotated", "normOne", "normInfinity", "psd", "rankOne", (cone) =>
      formatCone(problem, cone, index),
    )
    .exhaustive();
}

function formatVariable(
  name: string,
  variable: Expression,
  { lower, upper, integer }: Variables,
  from: number,
  to: number,
): string {
  const words: string[] = [];
  if (variable instanceof VectorExpression) words.push(`vector of ${variable.length}`);
  if (variable instanceof MatrixExpression)
    words.push(`${variable.rows} × ${variable.columns}${variable.symmetric ? " symmetric" : ""}`);
  const uniform = [lower, upper, integer].every((values) =>
    values.subarray(from, to).every((value) => value === values[from]),
  );
  if (!uniform) words.push("with bounds by entry");
  else if (from < to && integer[from] && lower[from] === 0 && upper[from] === 1) words.push("binary");
  else if (from < to)
    words.push(`${integer[from] ? "integer, " : ""}${formatRange(lower[from], name, upper[from])}`);
  return `  ${name}: ${words.join(", ")}`;
}

export function formatModel(compiled: Compiled, goal: Goal, byName: ReadonlyMap<string, Expression>): string {
  const { written, solved, blocks, placements, declared } = compiled;
  const lines = [
    `${goal.sense} ${goal.expression}`,
    solved.problem === written ? "subject to" : "subject to the continuous relaxation of",
  ];
  for (const { name, ranges } of placements.slice(0, -1).map(describeFamily)) {
    let left = SHOWN_MEMBERS;
    for (const { set, first, count } of ranges)
      for (let index = first; index < first + count && left > 0; index++, left--)
        lines.push(`  ${written[set].name(index)}: ${formatConstraint(written, set, index)}`);
    const hidden = ranges.reduce((total, { count }) => total + count, 0) - SHOWN_MEMBERS;
    if (hidden > 0) lines.push(`  … and ${hidden} more in ${name}`);
  }
  lines.push("over");
  [...byName].forEach(([name, variable], position) => {
    const to = blocks[position + 1]?.firstColumn ?? declared;
    lines.push(formatVariable(name, variable, written.variables, blocks[position].firstColumn, to));
  });
  return lines.join("\n");
}
