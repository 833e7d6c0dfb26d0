import {
  type Box,
  InputError,
  knownBox,
  type Problem,
  ProblemBuilder,
  type Row,
  triangleIndex,
  triangleOrder,
} from "@spca/model";
import { propagate } from "../node/propagate.ts";
import { coneRows, nothing } from "../rows.ts";
import { formsOf, linearized, nonconvexTerms } from "./forms.ts";
import { coveringBlocks } from "./graph.ts";
import { multiplyIndicators, multiplyRows, type RowProduct } from "./implied.ts";
import { squareNorms } from "./norms.ts";
import { type Product, ProductTable } from "./products.ts";

/**
 * A problem that is convex but for its integers, its indicators and the equations of its products. Its variables
 * begin with the original's.
 */
export interface Lifted {
  readonly problem: Problem;
  /** Bounds that some optimal point obeys. Absent if they show that there is no feasible point. */
  readonly box: Box | undefined;
  readonly table: ProductTable;
  readonly products: readonly Product[];
  readonly rowProducts: readonly RowProduct[];
  /** Sets of variables that have all their products. */
  readonly blocks: readonly number[][];
  /** The u of each rank-one constraint X = uuᵀ. Nothing tells u from −u. */
  readonly factors: readonly number[][];
}

/** A variable that equals the row: its own if it is a lone variable, and otherwise a new one. */
function columnFor(builder: ProblemBuilder, name: string, { columns, values, constant }: Row): number {
  if (columns.length === 1 && values[0] === 1 && !constant) return columns[0];
  const column = builder.variable(name);
  builder.linear(
    name,
    { columns: [...Array.from(columns), column], values: [...Array.from(values), -1], constant },
    0,
    0,
  );
  return column;
}

function addFactors(builder: ProblemBuilder, { rankOne }: Problem, table: ProductTable): number[][] {
  return Array.from({ length: rankOne.count }, (_, c) => {
    const [name, rows] = [rankOne.name(c), coneRows(rankOne, c)];
    const u = Array.from({ length: triangleOrder(rows.length) }, () => builder.variable(name));
    for (let i = 0; i < u.length; i++)
      for (let j = 0; j <= i; j++)
        table.add({
          first: u[i],
          second: u[j],
          column: columnFor(builder, name, rows[triangleIndex(i, j)]),
          used: true,
        });
    return u;
  });
}

/** Copies the PSD cones, but for those that a rank-one constraint repeats. */
function copyMatrices(builder: ProblemBuilder, { psd, rankOne }: Problem): void {
  const keyOf = (rows: Row[]): string =>
    rows.map((row) => `${row.columns} ${row.values} ${row.constant}`).join(";");
  const repeated = new Set(Array.from({ length: rankOne.count }, (_, c) => keyOf(coneRows(rankOne, c))));
  for (let c = 0; c < psd.count; c++) {
    const rows = coneRows(psd, c);
    if (repeated.size === 0 || !repeated.has(keyOf(rows))) builder.cone(psd.name(c), "psd", rows);
  }
}

function requireBounds(original: Problem, { box, blocks, factors }: Lifted): void {
  if (!box) return;
  const isOpen = (j: number): boolean => !Number.isFinite(box.upper[j] - box.lower[j]);
  const refuse = (j: number, place: string): never => {
    const side = box.upper[j] === Infinity ? "upper" : "lower";
    throw new InputError(
      `The variable "${original.variables.name(j)}" is in ${place}, and has no ${side} bound. Give it finite bounds.`,
    );
  };
  for (const [c, u] of factors.entries()) {
    if (!u.some(isOpen)) continue;
    const columns = coneRows(original.rankOne, c).flatMap((row) => Array.from(row.columns));
    refuse(columns.find(isOpen) ?? columns[0], `the rank-one constraint "${original.rankOne.name(c)}"`);
  }
  for (const j of blocks.flat()) if (isOpen(j)) refuse(j, "a non-convex term");
}

function withRootBox(lifted: Omit<Lifted, "box">, known: Box): Lifted {
  const box = knownBox(lifted.problem);
  for (let j = 0; j < known.lower.length; j++) {
    box.lower[j] = Math.max(box.lower[j], known.lower[j]);
    box.upper[j] = Math.min(box.upper[j], known.upper[j]);
  }
  return { ...lifted, box: propagate(lifted, box) ? box : undefined };
}

/** Gives each non-convex product of a minimisation a variable. A factor with no bounds is refused by name. */
export function lift(original: Problem): Lifted {
  const forms = formsOf(original);
  const terms = forms.flatMap(nonconvexTerms);
  const table = new ProductTable();
  const known = knownBox(original);
  const plain = { problem: original, table, products: table.list, rowProducts: [], blocks: [], factors: [] };
  if (terms.length === 0 && original.rankOne.count === 0) return withRootBox(plain, known);

  const { quadratic, rankOne, psd } = nothing;
  const builder = new ProblemBuilder({ ...original, quadratic, rankOne, psd });
  copyMatrices(builder, original);
  const factors = addFactors(builder, original, table);
  const blocks = [...factors, ...coveringBlocks(terms)];
  for (const block of blocks) table.complete(builder, block);
  for (const [index, form] of forms.entries()) {
    const { row, rest } = linearized(form, table);
    if (index === 0) builder.objective("minimize", row, rest);
    else if (rest.value.length > 0) builder.quadratic(form.name, row, rest, form.lower, form.upper);
    else builder.linear(form.name, row, form.lower, form.upper);
  }
  const rowProducts = multiplyRows(builder, original, table);
  multiplyIndicators(builder, original, table);
  squareNorms(builder, original, table, withRootBox({ ...plain, products: [] }, known).box ?? known);
  const lifted = withRootBox({ ...plain, problem: builder.build(), rowProducts, blocks, factors }, known);
  requireBounds(original, lifted);
  return lifted;
}
