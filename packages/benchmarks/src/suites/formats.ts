// Target: MPS is read at 20 MB/s or more, in time and memory that are proportional to the file's size.
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseProblem, writeModel } from "@spca/formats";
import { type Problem, ProblemBuilder } from "@spca/model";
import { bestSeconds, printTable, probe } from "../measure.ts";
import type { ModelReadingReport } from "../probes/model-reading.ts";

const COLUMNS = [25_000, 100_000, 400_000];
const ROW_LENGTH = 16;

/** A MILP with half as many rows as columns, whose entries are scattered so that names are looked up at random. */
function scatteredProblem(columns: number): Problem {
  let state = 1;
  const random = (below: number): number => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  const coefficient = (): number => (1 + random(99_999)) / 1000;
  const builder = new ProblemBuilder();
  const all = Array.from({ length: columns }, (_, j) =>
    builder.variable(`x${j}`, 0, j % 3 ? Infinity : 10, j < columns / 4),
  );
  for (let i = 0; i < columns / 2; i++) {
    const chosen = Array.from({ length: ROW_LENGTH }, () => random(columns));
    builder.linear(`r${i}`, { columns: chosen, values: chosen.map(coefficient) }, -Infinity, coefficient());
  }
  builder.objective("maximize", { columns: all, values: all.map(coefficient) });
  return builder.build();
}

function compareReaders(path: string, columns: number): Record<string, string | number>[] {
  const problem = scatteredProblem(columns);
  writeFileSync(path, writeModel(problem, "mps"));
  const megabytes = statSync(path).size / 1e6;
  return ["spca", "highs"].map((reader) => {
    const report = probe<ModelReadingReport>("model-reading", reader, path);
    if (report.nonZeros !== problem.linear.rows.value.length)
      throw new Error(`${reader} read ${report.nonZeros} non-zeros.`);
    return {
      "MPS file, MB": megabytes,
      reader,
      seconds: report.seconds,
      "CPU seconds": report.processorSeconds,
      "MB/s": megabytes / report.seconds,
      "memory, MiB": report.megabytes,
      "memory / file": (report.megabytes * 2 ** 20) / (megabytes * 1e6),
    };
  });
}

export async function run(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "spca-formats-"));
  try {
    printTable(COLUMNS.flatMap((columns) => compareReaders(join(folder, "model.mps"), columns)));
  } finally {
    rmSync(folder, { recursive: true });
  }

  const problem = scatteredProblem(COLUMNS[0]);
  const records = [];
  for (const format of ["mps", "lp", "cbf", "sdpa", "mof"] as const) {
    const continuous = {
      ...problem,
      variables: { ...problem.variables, integer: new Uint8Array(COLUMNS[0]) },
    };
    const write = (): string => writeModel(format === "sdpa" ? continuous : problem, format);
    const text = write();
    const megabytes = text.length / 1e6;
    records.push({
      format,
      "file, MB": megabytes,
      "written, MB/s": megabytes / (await bestSeconds(write)),
      "read, MB/s": megabytes / (await bestSeconds(() => parseProblem(text, format))),
    });
  }
  printTable(records);
}
