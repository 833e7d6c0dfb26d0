import { count, list, quote, TableError } from "../messages.ts";
import type { ReadOptions, Table } from "../types.ts";
import type { Grid } from "./collector.ts";
import { type Frame, keepColumns } from "./frame.ts";
import { treatMissing } from "./missing.ts";
import { holdsNumbers, warnOfLeftOut } from "./select.ts";

const LEAST_COUNTER_ROWS = 10;
const SUMMARY = /^((grand )?totals?|sum|mean|average)$/i;

/** The grid as observations of its usable columns. */
export function asObservations(
  grid: Grid,
  chosen: number[],
  options: ReadOptions,
  warnings: string[],
): Table {
  if (grid.ragged) throw grid.ragged;
  const keepsAll = options.keepConstant && options.columns !== undefined;
  const isUsable = (at: number): boolean => keepsAll || holdsNumbers(grid.columns[at], grid.rows);
  const usable = chosen.filter(isUsable);
  if (usable.length === 0) throw noNumbers(grid, chosen);
  warnOfLeftOut(
    chosen.filter((at) => !isUsable(at)).map((at) => grid.columns[at]),
    warnings,
  );
  const complete = treatMissing(keepColumns(grid, usable), options.missing, warnings);
  const frame = options.keepConstant ? complete : withoutConstants(complete, warnings);
  if (!options.columns) warnOfCounters(frame, warnings);
  const { rows, values, rowNames, labels } = frame;
  const last = rowNames?.at(-1) ?? "";
  if (SUMMARY.test(last))
    warnings.push(
      `The last row, ${quote(last)}, counts as an observation. If it sums up the others, remove it.`,
    );
  const names = frame.columns.map(({ name }) => name);
  return {
    kind: "data",
    names,
    rows,
    values,
    ...(rowNames && { rowNames }),
    ...(labels && { labels }),
    warnings,
  };
}

function noNumbers({ columns }: Grid, chosen: number[]): TableError {
  if (chosen.length === 0)
    return new TableError("No column is left. Check --columns, --exclude and --label.");
  const word = chosen.map((at) => columns[at].firstWord).find(Boolean);
  const example = word ? `: row ${word.line}, column ${word.position} has ${quote(word.text)}` : "";
  return new TableError(`No column holds numbers${example}. Check the file, --delimiter and --decimal.`);
}

function withoutConstants(frame: Frame, warnings: string[]): Frame {
  if (frame.rows < 2)
    throw new TableError(
      "There is only one row of values, and variance takes two. If features are in rows, give --transpose.",
    );
  const varying = varyingColumns(frame);
  const constant = frame.columns.filter((_, at) => !varying[at]);
  if (constant.length === frame.columns.length)
    throw new TableError("Every column is constant, so there is no variance to explain. Check the file.");
  if (constant.length > 0)
    warnings.push(
      `Left out ${count(constant.length, "constant column")}: ${list(constant, ({ name }) => quote(name))}.`,
    );
  return keepColumns(
    frame,
    [...frame.columns.keys()].filter((at) => varying[at]),
  );
}

function varyingColumns({ values, columns }: Frame): boolean[] {
  const width = columns.length;
  return columns.map((_, column) => {
    let at = column;
    while (at < values.length && Number.isNaN(values[at])) at += width;
    for (const first = values[at]; at < values.length; at += width)
      if (values[at] < first || values[at] > first) return true;
    return false;
  });
}

function warnOfCounters({ columns, rows, values }: Frame, warnings: string[]): void {
  const counts = (column: number): boolean => {
    for (let row = 1; row < rows; row++)
      if (values[row * columns.length + column] !== values[column] + row) return false;
    return rows >= LEAST_COUNTER_ROWS;
  };
  for (const { name } of columns.filter((_, column) => counts(column)).slice(0, 3))
    warnings.push(
      `${quote(name)} just counts the rows. If it is not a feature, leave it out with --exclude.`,
    );
}
