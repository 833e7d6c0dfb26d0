import { FittedModel } from "@spca/pca";
import { scoresCsvLines } from "@spca/report";
import type { Command } from "commander";
import { readText } from "../files.ts";
import { addExamples, addOutputOptions } from "../options.ts";
import { addFormOptions, loadTable, type TableFlags } from "../table-input.ts";
import { type OutputFlags, type Terminal, withTerminal } from "../terminal.ts";

type TransformFlags = TableFlags & OutputFlags;

async function transformFile(
  path: string,
  file: string,
  flags: TransformFlags,
  terminal: Terminal,
): Promise<void> {
  const model = FittedModel.fromJSON(await readText(path));
  if (!model.centre)
    terminal.warn(
      "The model was fitted to a matrix, so it has no centre or scale. The rows are used as they are.",
    );
  // A gap takes the training rows' mean, not the new rows', so the reader must leave it open.
  const fillsGaps = flags.missing === "mean" || flags.missing === "pairwise";
  const table = await loadTable(file, flags, terminal, {
    input: "data",
    keepConstant: true,
    columns: model.usedFeatures,
    missing: fillsGaps ? "pairwise" : flags.missing,
  });
  if (table.values.includes(Number.NaN))
    terminal.warn("Each missing value counts as its feature's training mean.");
  const { rowNames, labels } = table;
  const scores = model.transform(table, { missing: "mean" }).to2DArray();
  const result = { scores, rowNames, labels };
  terminal.result(result, () => [...scoresCsvLines(result)].join("").trimEnd());
}

export function defineTransform(program: Command): void {
  const command = program
    .command("transform")
    .description("score new rows with a fitted model, as CSV")
    .argument("<model.json>", "a file from spca fit --out")
    .argument("<file>", "the new rows, whose columns are matched by name; - for standard input");
  addOutputOptions(addFormOptions(command));
  addExamples(command, "spca transform model.json new-wines.csv > scores.csv").action(
    (path: string, file: string, flags: TransformFlags) =>
      withTerminal(flags, (terminal) => transformFile(path, file, flags, terminal)),
  );
}
