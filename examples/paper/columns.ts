import type { Job, SweepRow } from "@spca/sweep";
import { widthOf } from "./data.ts";
import { byInstance, find, mean, type Setup, type Table } from "./experiment.ts";

/** A number in the paper's units, or NaN if the row has none. */
export type Measure = (row: SweepRow | undefined, setup: Setup) => number;

function perFeature(field: "variance" | "upperBound"): Measure {
  return (row, { data }) => {
    const set = data.find(({ name }) => name === row?.data);
    return set ? (row?.[field] ?? Number.NaN) / widthOf(set) : Number.NaN;
  };
}

export const objective: Measure = perFeature("variance");
export const bound: Measure = perFeature("upperBound");

export const fixed = (value: number, decimals = 4): string =>
  Number.isFinite(value) ? value.toFixed(decimals) : "";
/** Rounded up, so that what is printed is a bound too. */
export const fixedBound = (value: number): string => fixed(Math.ceil(1e4 * value) / 1e4);

const measures = {
  bound: { of: bound, format: fixedBound },
  objective: { of: objective, format: fixed },
  violation: { of: (row) => row?.violation ?? Number.NaN, format: fixed },
  seconds: { of: (row) => row?.seconds ?? Number.NaN, format: (value) => fixed(value, 2) },
} satisfies Record<string, { of: Measure; format: (value: number) => string }>;

/** The columns of one method or relaxation. */
export interface Contender {
  readonly name: string;
  readonly settings: Partial<Job>;
  readonly shows: readonly ("bound" | "objective" | "violation" | "seconds")[];
}

/** A line for each instance, and a last with the means of the columns that have no gaps. */
export function instanceTable(
  rows: readonly SweepRow[],
  setup: Setup,
  contenders: readonly Contender[],
): Table {
  const instances = byInstance(rows);
  const columns = contenders.flatMap(({ name, settings, shows }) =>
    shows.map((measure) => {
      const { of, format } = measures[measure];
      const values = instances.map((same) => of(find(same, settings), setup));
      return [`${name} ${measure}`, ...[...values, mean(values)].map((value) => format(value))];
    }),
  );
  const labels = [
    ["data", "r", "k"],
    ...instances.map(([{ data, components, sparsity, totalSparsity }]) => [
      data,
      String(components),
      sparsity?.join("+") ?? `${totalSparsity} in all`,
    ]),
    ["mean", "", ""],
  ];
  return labels.map((label, line) => [...label, ...columns.map((column) => column[line])]);
}
