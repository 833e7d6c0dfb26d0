// Section 5.3: how well the methods recover two planted spikes as the sample grows.
import { linePlot } from "@spca/report";
import type { SweepRow } from "@spca/sweep";
import { type Experiment, groupBy, mean } from "./experiment.ts";
import { BASELINES } from "./methods.ts";

const SAMPLE_SIZES = [25, 50, 100, 200, 400, 800, 1200];

function meansPlot(
  rows: readonly SweepRow[],
  label: string,
  measure: (row: SweepRow) => number | undefined,
): Promise<string> {
  const fits = rows.filter(({ status }) => status !== "failed");
  const series = groupBy(fits, (row) => [row.spiked?.overlap, row.method]).map((line) => ({
    name: String(line[0].method),
    facet: `Overlap q = ${line[0].spiked?.overlap}`,
    points: groupBy(line, (row) => row.spiked).map((replications) => ({
      x: replications[0].spiked?.observations ?? Number.NaN,
      y: mean(replications.map((row) => measure(row) ?? Number.NaN)),
    })),
  }));
  return linePlot({ series, x: { label: "Observations n", log: true }, y: { label } });
}

const common: Omit<Experiment, "title" | "report"> = {
  dataSets: [],
  seconds: 3,
  sharedResults: "recovery",
  groups: ({ replications }) =>
    SAMPLE_SIZES.map((observations) => [
      {
        spiked: { observations, overlap: [0.1, 0.5, 0.9] },
        components: 2,
        sparsity: 20,
        method: ["rounding", "lagrangian", ...BASELINES, "search"],
        seed: `1:${replications}`,
      },
    ]),
};

export const figure1: Experiment = {
  ...common,
  title: "Variance explained and violation on synthetic data",
  report: async (rows) => ({
    "figure-1-variance.svg": await meansPlot(
      rows,
      "Share of variance",
      (row) => Number(row.variance) / Number(row.totalVariance),
    ),
    // For two unit vectors, the violation counts their inner product twice.
    "figure-1-violation.svg": await meansPlot(
      rows,
      "Inner product of the components",
      (row) => Number(row.violation) / 2,
    ),
  }),
};

export const figure2: Experiment = {
  ...common,
  title: "Accuracy and size of the recovered support on synthetic data",
  report: async (rows) => ({
    "figure-2-accuracy.svg": await meansPlot(rows, "Accuracy", (row) => row.accuracy),
    "figure-2-support.svg": await meansPlot(rows, "Features used", (row) => row.supportSize),
  }),
};
