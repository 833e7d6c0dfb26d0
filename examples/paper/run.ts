import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@spca/model";
import { csvCell, textTable } from "@spca/report";
import { rowText, type SweepOptions, sweep, sweepCsvLines } from "@spca/sweep";
import { figure3, figureEc1, table3 } from "./asymmetry.ts";
import { table1, tableEc2 } from "./bounds.ts";
import { loadData } from "./data.ts";
import type { Experiment, Outputs } from "./experiment.ts";
import { table2, tableEc3, tableEc4, tableEc5 } from "./methods.ts";
import { figure1, figure2 } from "./recovery.ts";

export const experiments: Readonly<Record<string, Experiment>> = {
  "table-1": table1,
  "table-2": table2,
  "table-3": table3,
  "table-ec2": tableEc2,
  "table-ec3": tableEc3,
  "table-ec4": tableEc4,
  "table-ec5": tableEc5,
  "figure-1": figure1,
  "figure-2": figure2,
  "figure-3": figure3,
  "figure-ec1": figureEc1,
};

export interface RunOptions extends Pick<SweepOptions, "workers" | "redis" | "signal" | "onProgress"> {
  /** The folder of data sets, and which of them to take. */
  readonly data?: string | undefined;
  readonly only?: readonly string[] | undefined;
  readonly out: string;
  /** The seconds for each job. */
  readonly timeLimit?: number | undefined;
  /** Takes the first group of jobs and each this many after it. */
  readonly every?: number | undefined;
  readonly replications?: number | undefined;
}

async function writeOutputs(outputs: Outputs, folder: string): Promise<void> {
  for (const [file, content] of Object.entries(outputs)) {
    const isPlot = typeof content === "string";
    const text = isPlot ? content : content.map((line) => `${line.map(csvCell).join(",")}\n`).join("");
    await writeFile(join(folder, file), text);
    if (!isPlot) console.log(`${textTable(content)}\n`);
    console.error(`Wrote ${join(folder, file)}.`);
  }
}

/** Runs one experiment, or what is left of it, and writes its table or figure. Returns whether it is complete. */
export async function runExperiment(name: string, options: RunOptions): Promise<boolean> {
  const experiment = experiments[name];
  const { only, out, every = 1, replications = 20, timeLimit = experiment.seconds } = options;
  const { workers, redis, signal, onProgress } = options;
  const wanted = experiment.dataSets.filter((set) => only?.includes(set) ?? true);
  if (wanted.length === 0 && experiment.dataSets.length > 0)
    throw new InputError(`--only leaves ${name} no data. It uses ${experiment.dataSets.join(", ")}.`);
  console.error(`${name}: ${experiment.title}. Each job has ${timeLimit} s.`);
  const setup = { data: await loadData(wanted, options.data), replications };
  const groups = experiment.groups(setup).filter((_, at) => at % every === 0);
  await mkdir(out, { recursive: true });
  const { rows, finished, total } = await sweep(
    groups.flat().map((grid) => ({ ...grid, timeLimit })),
    {
      ...{ workers, redis, signal, onProgress },
      results: join(out, `${experiment.sharedResults ?? name}.jsonl`),
      onWarning: (warning) => console.error(`warning: ${warning}`),
    },
  );
  await writeFile(join(out, `${name}-jobs.csv`), sweepCsvLines(rows));
  for (const row of rows) if (row.error) console.error(`No result for ${rowText(row)}`);
  if (finished === total) await writeOutputs(await experiment.report(rows, setup), out);
  else console.error(`Stopped after ${finished} of ${total} jobs. Run the same command to go on.`);
  return finished === total;
}
