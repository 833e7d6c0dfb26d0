import type { DataSet, Grid, Job, SweepRow } from "@spca/sweep";

/** What the command line chose. */
export interface Setup {
  readonly data: readonly DataSet[];
  /** How many samples each point of the synthetic figures averages. */
  readonly replications: number;
}

export type Table = readonly (readonly string[])[];

/** Files by name: the cells of a table, or a plot's SVG. */
export type Outputs = Readonly<Record<string, Table | string>>;

/** One of the paper's tables or figures. */
export interface Experiment {
  readonly title: string;
  readonly dataSets: readonly string[];
  /** The default time limit of each job. */
  readonly seconds: number;
  /** The name of its results file, if it has jobs in common with other experiments. */
  readonly sharedResults?: string;
  /** The jobs, in groups that each give one line of the table or one position in the figure. */
  readonly groups: (setup: Setup) => Grid[][];
  /** Takes the rows of some of the groups, each whole. */
  readonly report: (rows: readonly SweepRow[], setup: Setup) => Outputs | Promise<Outputs>;
}

/** The rows with the same key, in the order in which the keys first come. */
export function groupBy(rows: readonly SweepRow[], key: (row: SweepRow) => unknown): SweepRow[][] {
  const keys = rows.map((row) => JSON.stringify(key(row)));
  return [...new Set(keys)].map((one) => rows.filter((_, at) => keys[at] === one));
}

export function byInstance(rows: readonly SweepRow[]): SweepRow[][] {
  return groupBy(rows, (row) => [row.data, row.components, row.sparsity, row.totalSparsity]);
}

/** The row of the job with these settings, unless it failed. */
export function find(rows: readonly SweepRow[], settings: Partial<Job>): SweepRow | undefined {
  return rows.find(
    (row) =>
      row.status !== "failed" &&
      Object.entries(settings).every(([name, value]) => row[name as keyof Job] === value),
  );
}

/** Every way to divide a budget among r components, each with at least 1 and at most `most`, largest first. */
export function allocations(total: number, r: number, most: number): number[][] {
  if (r === 0) return total === 0 ? [[]] : [];
  const firsts = Array.from({ length: Math.max(0, Math.min(most, total)) }, (_, at) => at + 1);
  return firsts.flatMap((first) => allocations(total - first, r - 1, first).map((rest) => [first, ...rest]));
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;
