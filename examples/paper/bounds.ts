// Section 5.1: how tight the upper bounds are.
import type { Relaxation } from "@spca/pca";
import type { Grid } from "@spca/sweep";
import { type Contender, instanceTable } from "./columns.ts";
import { allocations, type Experiment } from "./experiment.ts";
import { uciInstances } from "./methods.ts";

const relaxed = (relaxation: Relaxation): Contender => ({
  name: relaxation,
  settings: { relaxation },
  shows: ["bound", "seconds"],
});

/** Pairs of r and the total budget. */
const BUDGETS = [
  [2, 4],
  [2, 6],
  [2, 8],
  [2, 10],
  [3, 6],
  [3, 9],
];

export const table1: Experiment = {
  title: "Upper bounds on pitprops, for a total budget and for each allocation of it",
  dataSets: ["pitprops"],
  seconds: 10,
  groups: ({ data }) =>
    BUDGETS.flatMap(([components, total]): Grid[][] => {
      const common = { data, components, method: ["nonconvex", "auto"] };
      return [
        [{ ...common, totalSparsity: total, relaxation: "extended" }],
        ...allocations(total, components, total).map((each) => [
          { ...common, sparsity: [each], relaxation: ["extended", "permutation"] },
        ]),
      ];
    }),
  report: (rows, setup) => ({
    "table-1.csv": instanceTable(rows, setup, [
      relaxed("extended"),
      relaxed("permutation"),
      { name: "nonconvex", settings: { method: "nonconvex" }, shows: ["bound", "seconds"] },
      { name: "auto", settings: { method: "auto" }, shows: ["bound", "objective", "seconds"] },
    ]),
  }),
};

const SCALABLE: readonly Relaxation[] = ["permutation", "soc-cuts", "soc", "split"];

export const tableEc2: Experiment = {
  title: "The conic relaxations, and the split bound, on data of growing width",
  dataSets: ["pitprops", "wine", "ionosphere", "geography", "communities", "arrhythmia", "micromass"],
  seconds: 20,
  groups: (setup) => uciInstances(setup).map((instance) => [{ ...instance, relaxation: SCALABLE }]),
  report: (rows, setup) => ({ "table-ec2.csv": instanceTable(rows, setup, SCALABLE.map(relaxed)) }),
};
