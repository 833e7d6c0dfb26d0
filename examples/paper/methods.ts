// Section 5.2: how good the components of each method are.
import type { Method } from "@spca/pca";
import type { Grid, SweepRow } from "@spca/sweep";
import { bound, type Contender, fixed, fixedBound, instanceTable, objective } from "./columns.ts";
import { DATA_SETS, widthOf } from "./data.ts";
import { byInstance, type Experiment, find, mean, type Setup, type Table } from "./experiment.ts";

export const BASELINES: readonly Method[] = ["deflation", "thresholding", "inverse-power", "elastic-net"];
const COMPARED: readonly Method[] = ["rounding", "lagrangian", "nonconvex", ...BASELINES, "auto"];

function instances({ data }: Setup, counts: readonly number[], budgets: readonly number[]): Grid[] {
  return data.flatMap((set) =>
    counts.flatMap((components) =>
      budgets.filter((k) => k <= widthOf(set)).map((sparsity) => ({ data: [set], components, sparsity })),
    ),
  );
}

export const uciInstances = (setup: Setup): Grid[] => instances(setup, [2, 3], [5, 10, 20]);
const pitpropsInstances = (setup: Setup): Grid[] => instances(setup, [2, 3, 4, 5, 6], [2, 4, 6, 8, 10]);

/** Each method's means over the instances that it took. Gaps are to the lowest bound that any method proved. */
function averages(rows: readonly SweepRow[], setup: Setup): Table {
  const lines = COMPARED.map((method) => {
    const runs = byInstance(rows).flatMap((same) => {
      const row = find(same, { method });
      const lowest = Math.min(...same.map((other) => bound(other, setup)).filter(Number.isFinite));
      return row ? [{ row, lowest, value: objective(row, setup) }] : [];
    });
    return [
      method,
      String(runs.length),
      fixed(mean(runs.map(({ value }) => value))),
      fixedBound(mean(runs.map(({ lowest }) => lowest))),
      fixed(100 * mean(runs.map(({ value, lowest }) => 1 - value / lowest)), 2),
      fixed(mean(runs.map(({ row }) => row.violation ?? Number.NaN))),
      fixed(mean(runs.map(({ row }) => row.seconds ?? Number.NaN)), 2),
    ];
  });
  return [["method", "instances", "objective", "bound", "gap %", "violation", "seconds"], ...lines];
}

export const table2: Experiment = {
  title: "Every method's averages over the eleven data sets",
  dataSets: DATA_SETS,
  seconds: 5,
  groups: (setup) => uciInstances(setup).map((instance) => [{ ...instance, method: COMPARED }]),
  report: (rows, setup) => ({ "table-2.csv": averages(rows, setup) }),
};

export const tableEc3: Experiment = {
  title: "Algorithms 1 and 2 on pitprops, with up to six components",
  dataSets: ["pitprops"],
  seconds: 10,
  groups: (setup) =>
    pitpropsInstances(setup).map((instance) => [
      { ...instance, method: ["rounding", "lagrangian", "auto"], roundingWeight: [0, 1] },
    ]),
  report: (rows, setup) => ({
    "table-ec3.csv": instanceTable(rows, setup, [
      { name: "rounding λ=0", settings: { roundingWeight: 0 }, shows: ["bound", "objective", "seconds"] },
      { name: "rounding λ=1", settings: { roundingWeight: 1 }, shows: ["objective", "seconds"] },
      {
        name: "lagrangian",
        settings: { method: "lagrangian" },
        shows: ["objective", "violation", "seconds"],
      },
      { name: "auto", settings: { method: "auto" }, shows: ["bound", "objective"] },
    ]),
  }),
};

function branchAndBound(file: string, warmStart: boolean): Experiment {
  const shows: Contender["shows"] = ["bound", "objective", "violation", "seconds"];
  return {
    title: `Branch-and-bound on (17), ${warmStart ? "from Algorithm 1's components" : "with no start"}, with and without (16)`,
    dataSets: ["pitprops"],
    seconds: 10,
    groups: (setup) =>
      pitpropsInstances(setup).map((instance) => [
        { ...instance, method: "nonconvex", warmStart, gershgorinCut: [false, true] },
      ]),
    report: (rows, setup) => ({
      [file]: instanceTable(rows, setup, [
        { name: "plain", settings: { gershgorinCut: false }, shows },
        { name: "with (16)", settings: { gershgorinCut: true }, shows },
      ]),
    }),
  };
}

export const tableEc4: Experiment = branchAndBound("table-ec4.csv", false);
export const tableEc5: Experiment = branchAndBound("table-ec5.csv", true);
