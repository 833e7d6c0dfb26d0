// Runs the experiments of Cory-Wright and Pauphilet, "Sparse PCA With Multiple Components": `npm run paper -- table-2`.
import { parseArgs } from "node:util";
import { InputError } from "@spca/model";
import { textTable } from "@spca/report";
import { WHERE_TO_FIND } from "./data.ts";
import { experiments, type RunOptions, runExperiment } from "./run.ts";

const USAGE = `Usage: npm run paper -- EXPERIMENT... [options]

${textTable([...Object.entries(experiments).map(([name, { title }]) => [name, title]), ["all", "Every one"]], 2)}

--data FOLDER         the paper's data sets (default: the samples, Wine and Ionosphere)
--only NAME,NAME      just these data sets
--every N             just each Nth line of a table, sample size or panel
--replications N      samples for each point of figures 1 and 2 (default: 20)
--time-limit SECONDS  for each job (default: 3 to 20, by experiment)
--workers N           jobs at once (default: one for each core)
--redis URL           hand the jobs to "spca worker" processes
--out FOLDER          where results go, and are resumed from (default: paper-results)

${WHERE_TO_FIND}`;

function count(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^[1-9]\d*$/.test(text))
    throw new InputError(`--${flag} is "${text}". Give a whole number, 1 or more.`);
  return text === undefined ? undefined : Number(text);
}

async function main(): Promise<void> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...{ data: text, only: text, every: text, replications: text, "time-limit": text },
      ...{ workers: text, redis: text, out: text, help: { type: "boolean" } },
    },
  });
  if (values.help || positionals.length === 0) return console.log(USAGE);
  const names = positionals.flatMap((name) => (name === "all" ? Object.keys(experiments) : name));
  const unknown = names.find((name) => !Object.hasOwn(experiments, name));
  if (unknown !== undefined)
    throw new InputError(
      `There is no experiment "${unknown}". Choose from ${Object.keys(experiments).join(", ")}.`,
    );

  const interruption = new AbortController();
  process.on("SIGINT", () => interruption.abort());
  const options: RunOptions = {
    data: values.data,
    only: values.only?.split(","),
    out: values.out ?? "paper-results",
    every: count("every", values.every),
    replications: count("replications", values.replications),
    timeLimit: values["time-limit"] === undefined ? undefined : Number(values["time-limit"]),
    workers: count("workers", values.workers),
    redis: values.redis,
    signal: interruption.signal,
    onProgress: ({ finished, total }) => {
      if (process.stderr.isTTY)
        process.stderr.write(`\x1b[K${finished < total ? `${finished} of ${total} jobs` : ""}\r`);
    },
  };
  for (const name of names) if (!(await runExperiment(name, options))) return;
}

await main().catch((error: NodeJS.ErrnoException) => {
  if (!error.syscall && !/^ERR_(SPCA_INPUT|PARSE_ARGS)/.test(error.code ?? "")) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
