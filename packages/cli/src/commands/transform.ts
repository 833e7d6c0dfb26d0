import { FittedModel } from "@spca/pca";
import type { Command } from "commander";
import { readText } from "../files.ts";
import { addExamples, addOutputOptions } from "../options.ts";
import { addTableOptions, loadTable, type TableFlags } from "../table-input.ts";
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
  const table = await loadTable(file, flags, terminal, {
    input: "data",
    keepConstant: true,
    columns: model.usedFeatures,
  });
  const scores = model
    .transform(table, { missing: flags.missing === "pairwise" ? "mean" : undefined })
    .to2DArray();
  const header = model.components.map((_, t) => `PC${t + 1}`);
  terminal.result({ scores, rowNames: table.rowNames }, () => [header, ...scores].join("\n"));
}

export function defineTransform(program: Command): void {
  const command = program
    .command("transform")
    .description("score new rows with a fitted model, as CSV")
    .argument("<model.json>", "a file from spca fit --out")
    .argument("<file>", "the new rows, whose columns are matched by name; - for standard input");
  addOutputOptions(addTableOptions(command));
  addExamples(command, "spca transform model.json new-wines.csv > scores.csv").action(
    (path: string, file: string, flags: TransformFlags) =>
      withTerminal(flags, (terminal) => transformFile(path, file, flags, terminal)),
  );
}
