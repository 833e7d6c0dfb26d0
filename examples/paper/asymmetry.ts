// Section 5.4: what is gained by dividing a total budget unevenly among three components.
import { linePlot, type Series } from "@spca/report";
import type { Grid, SweepRow } from "@spca/sweep";
import { bound, fixed, fixedBound, type Measure, objective } from "./columns.ts";
import { widthOf } from "./data.ts";
import { allocations, type Experiment, find, groupBy, type Setup, sum } from "./experiment.ts";

const COMPONENTS = 3;
/** Beyond this width, (12) takes too long for every allocation, and the split bound takes its place. */
const WIDEST_FOR_PERMUTATION = 20;

/** The largest violation in the paper's Table 3. */
const MOST_VIOLATION = 1e-3;

/** Whether a data set and a total budget belong to an experiment. */
type Choice = (name: string, total: number) => boolean;

const totalOf = (row: SweepRow): number => row.totalSparsity ?? sum(row.sparsity ?? []);
const byBudget = (rows: readonly SweepRow[]): SweepRow[][] =>
  groupBy(rows, (row) => [row.data, totalOf(row)]);

/** Cut short, Algorithm 2 can be far from orthogonal, and then explains more than any solution can. */
const solutions = (rows: readonly SweepRow[]): SweepRow[] =>
  rows.filter(({ method, violation = Infinity }) => method === "lagrangian" && violation <= MOST_VIOLATION);

function enumeration({ data }: Setup, chosen: Choice, withAuto: boolean): Grid[][] {
  return data.flatMap((set) =>
    [15, 30]
      .filter((total) => chosen(set.name, total))
      .map((total) => [
        {
          data: [set],
          sparsity: allocations(total, COMPONENTS, widthOf(set)),
          method: "lagrangian",
          relaxation: widthOf(set) <= WIDEST_FOR_PERMUTATION ? "permutation" : "split",
        },
        ...(withAuto ? [{ data: [set], components: COMPONENTS, totalSparsity: total }] : []),
      ]),
  );
}

/** KL(allocation ‖ even split), which is 0 for the even split. */
function divergence({ sparsity = [] }: SweepRow): number {
  return sum(sparsity.map((k) => k * Math.log((k * COMPONENTS) / sum(sparsity))));
}

function comparison(same: readonly SweepRow[], setup: Setup): string[] {
  const fits = solutions(same);
  const bounds = same.filter(({ relaxation }) => relaxation);
  const [evenFit, evenBound] = [fits, bounds].map((rows) => rows.find((row) => divergence(row) === 0));
  const [best] = fits.toSorted((a, b) => objective(b, setup) - objective(a, setup));
  // An allocation without a bound makes this NaN, as it should: the others bound nothing alone.
  const highest = Math.max(...bounds.map((row) => bound(row, setup)));
  const auto = find(same, { method: "auto" });
  return [
    ...[same[0].data, String(totalOf(same[0]))],
    ...[fixedBound(bound(evenBound, setup)), fixed(objective(evenFit, setup))],
    ...[fixedBound(highest), best?.sparsity?.join("+") ?? "", fixed(objective(best, setup))],
    fixed(best?.violation ?? Number.NaN),
    fixed(100 * (1 - objective(best, setup) / highest), 2),
    fixed(100 * (objective(best, setup) / objective(evenFit, setup) - 1), 2),
    ...[fixedBound(bound(auto, setup)), auto?.allocation?.join("+") ?? "", fixed(objective(auto, setup))],
  ];
}

const HEADINGS = [
  ...["data", "k", "even bound", "even objective", "bound", "allocation", "objective", "violation", "gap %"],
  ...["gain %", "auto bound", "auto allocation", "auto objective"],
];

const common = {
  dataSets: ["pitprops", "ionosphere", "geography", "communities"],
  seconds: 3,
  sharedResults: "asymmetry",
};

export const table3: Experiment = {
  ...common,
  title: "The even allocation against the best of all, and against auto's own choice",
  groups: (setup) => enumeration(setup, () => true, true),
  report: (rows, setup) => ({
    "table-3.csv": [HEADINGS, ...byBudget(rows).map((same) => comparison(same, setup))],
  }),
};

function panel(same: readonly SweepRow[], setup: Setup): Series[] {
  const facet = `${same[0].data}, k = ${totalOf(same[0])}`;
  const largest = Math.max(...same.map(divergence));
  const points = (rows: readonly SweepRow[], measure: Measure): Series["points"] =>
    rows.map((row) => ({ x: divergence(row) / largest, y: measure(row, setup) }));
  return [
    {
      name: "lagrangian",
      facet,
      points: points(solutions(same), objective),
    },
    {
      name: "upper bound",
      facet,
      dashed: true,
      points: points(
        same.filter(({ relaxation }) => relaxation),
        bound,
      ),
    },
  ];
}

function figure(file: string, title: string, chosen: Choice): Experiment {
  return {
    ...common,
    title,
    groups: (setup) => enumeration(setup, chosen, false),
    report: async (rows, setup) => ({
      [file]: await linePlot({
        series: byBudget(rows).flatMap((same) => panel(same, setup)),
        x: { label: "Asymmetry (relative KL divergence)" },
        y: { label: "Variance / p" },
        columns: 2,
      }),
    }),
  };
}

const inFigure3: Choice = (name, total) =>
  name === "ionosphere" ? total === 30 : ["pitprops", "wine"].includes(name) && total === 15;

export const figure3: Experiment = {
  ...figure("figure-3.svg", "Variance and bound against the allocation's asymmetry", inFigure3),
  dataSets: ["pitprops", "ionosphere"],
};
export const figureEc1: Experiment = figure(
  "figure-ec1.svg",
  "The same for the other data sets and budgets",
  (name, total) => !inFigure3(name, total),
);
