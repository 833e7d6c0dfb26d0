import { Command } from "commander";
import { defineBound } from "./commands/bound.ts";
import { defineCheck } from "./commands/check.ts";
import { defineCompare } from "./commands/compare.ts";
import { defineExport } from "./commands/export.ts";
import { defineFit } from "./commands/fit.ts";
import { defineSolve } from "./commands/solve.ts";
import { defineSweep } from "./commands/sweep.ts";
import { defineTransform } from "./commands/transform.ts";
import { defineVerify } from "./commands/verify.ts";
import { defineWorker } from "./commands/worker.ts";

const commands = [
  defineFit,
  defineBound,
  defineVerify,
  defineTransform,
  defineCheck,
  defineCompare,
  defineSolve,
  defineExport,
  defineSweep,
  defineWorker,
];

/** The command line's definitions. */
export function createProgram(version: string): Command {
  const program = new Command("spca")
    .description("Sparse PCA with orthogonal components and certified bounds, and a solver for model files.")
    .version(version)
    .exitOverride();
  for (const define of commands) define(program);
  return program.addHelpText(
    "after",
    `
Examples:
  spca fit wine.csv -r 2 -k 5
  spca fit --help

Exit status: 0 with a result, 2 for bad input or usage, 1 for a failed verification or a fault.`,
  );
}
